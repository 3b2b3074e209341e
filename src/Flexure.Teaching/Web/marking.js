import { readReply, readUnit } from "./units.js";

/**
 * @typedef {object} Solution
 * @property {number} value The answer, as a number of its unit.
 * @property {string} unit
 * @property {string} text The answer as it is printed.
 * @property {{ value: number, why: string }[]} slips
 * @property {string} hint
 * @property {string} working
 */

/**
 * @typedef {object} Verdict
 * @property {"right" | "slip" | "wrong" | "unread"} kind
 * @property {string} html Never holds what the student typed.
 */

const TOLERANCE = 0.01;

/**
 * @param {number} value
 * @param {number} target
 */
function near(value, target) {
  return Math.abs(value - target) <= TOLERANCE * (1 + 1e-9) * Math.abs(target);
}

/**
 * How many of the answer's units make one of the reply's, or undefined if they measure different things.
 * @param {import("./units.js").Unit[]} meanings
 * @param {string} wantedSymbol
 */
function conversion(meanings, wantedSymbol) {
  for (const wanted of readUnit(wantedSymbol).slice(0, wantedSymbol === "lb" || wantedSymbol === "g" ? 2 : 1)) {
    // Radians may go unsaid, as in kN·m for kN·m/rad. Degrees and hertz may not.
    const sameAngle = (/** @type {number} */ power) => power === wanted[4] || (power === 0 && wantedSymbol.includes("rad"));
    const typed = meanings.find((unit) => [1, 2, 3].every((i) => unit[i] === wanted[i]) && sameAngle(unit[4]));
    if (typed) {
      return typed[0] / wanted[0];
    }
  }
  return undefined;
}

/**
 * The slips that any question invites.
 * @param {number} value
 * @param {Solution} solution
 */
function commonSlip(value, solution) {
  const ratio = Math.abs(value / solution.value);
  const alsoSign = value * solution.value < 0 ? " Check the sign too." : "";
  const angular = readUnit(solution.unit)[0];
  if (near(ratio, 1)) {
    return "The size is right, but the sign is wrong. Check the question's sign convention.";
  }
  if (angular?.[4] && angular[3] === 0 && (near(ratio, 180 / Math.PI) || near(ratio, Math.PI / 180))) {
    return `Degrees and radians are mixed up: one radian is 57.3°.${alsoSign}`;
  }
  if (angular?.[4] && angular[3] === -1 && (near(ratio, 2 * Math.PI) || near(ratio, 0.5 / Math.PI))) {
    return `You are out by 2π: one hertz is 2π radians a second.${alsoSign}`;
  }
  const thousands = [1, 2, 3, 4].find((power) => near(ratio, 1000 ** power) || near(ratio, 1000 ** -power));
  const factor = thousands === 1 ? "1000" : `10<sup>${3 * (thousands ?? 0)}</sup>`;
  return thousands && `The digits are right, but you are out by a factor of ${factor}. Look for N mixed with kN, or mm with m.${alsoSign}`;
}

/**
 * Marks a typed reply.
 * @param {string} reply
 * @param {Solution} solution
 * @returns {Verdict}
 */
export function mark(reply, solution) {
  const read = readReply(reply);
  const example = solution.unit ? `, such as ${solution.unit}` : "";
  if (!read) {
    return { kind: "unread", html: solution.unit ? `Type a number and then its unit${example}.` : "Type a number." };
  }
  const meanings = readUnit(read.unit);
  const factor = read.unit === "" && read.numbers[0] === 0 ? 1 : conversion(meanings, solution.unit);
  const values = read.numbers.map((number) => number * (factor ?? NaN));
  if (values.some((value) => near(value, solution.value))) {
    return { kind: "right", html: `<b>Right.</b> The answer is ${solution.text}.` };
  }
  if (read.unit === "" && (factor === undefined || read.numbers.some((number) => near(number, solution.value)))) {
    return { kind: "unread", html: `Add a unit to your number${example}.` };
  }
  if (factor === undefined) {
    const fault = meanings.length > 0 ? "That unit measures something else." : "That unit is not one I can read.";
    return { kind: "unread", html: `${fault} ${solution.unit ? `Use one like ${solution.unit}.` : "The answer is a plain number."}` };
  }

  // A slip that the author listed says more than one that any question invites.
  const why =
    solution.slips.find((slip) => values.some((value) => near(value, slip.value)))?.why ??
    values.map((value) => commonSlip(value, solution)).find(Boolean) ??
    solution.slips.find((slip) => values.some((value) => near(-value, slip.value)))?.why.concat(" Check the sign too.");
  if (why) {
    return { kind: "slip", html: `<b>A likely slip.</b> ${why}` };
  }
  const close = values.some((value) => Math.abs(value / solution.value - 1) < 0.04) ? " You are within 4%, so check whether you rounded too early." : "";
  return { kind: "wrong", html: `<b>Not right yet.</b>${close} ${solution.hint || "Go through your working line by line, with the units."}` };
}
