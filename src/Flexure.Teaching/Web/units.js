/**
 * A unit's size in SI, then its powers of force, length, time and angle.
 * @typedef {[number, number, number, number, number]} Unit
 */

const [INCH, FOOT, POUND_FORCE, GRAVITY] = [0.0254, 0.3048, 4.4482216152605, 9.80665];

/** @type {[string, Unit][]} Names that mean the same are on one line. A name may have two meanings, as lb has. */
const UNIT_NAMES = [
  ["m metre metres meter meters", [1, 0, 1, 0, 0]],
  ["mm millimetre millimetres millimeter millimeters", [1e-3, 0, 1, 0, 0]],
  ["cm", [1e-2, 0, 1, 0, 0]],
  ["km", [1e3, 0, 1, 0, 0]],
  ["µm um micron microns", [1e-6, 0, 1, 0, 0]],
  ['in inch inches "', [INCH, 0, 1, 0, 0]],
  ["ft foot feet '", [FOOT, 0, 1, 0, 0]],
  ["L litre litres liter liters", [1e-3, 0, 3, 0, 0]],
  ["mL cc", [1e-6, 0, 3, 0, 0]],
  ["N newton newtons", [1, 1, 0, 0, 0]],
  ["kN kilonewton kilonewtons", [1e3, 1, 0, 0, 0]],
  ["MN", [1e6, 1, 0, 0, 0]],
  ["GN", [1e9, 1, 0, 0, 0]],
  ["kgf", [GRAVITY, 1, 0, 0, 0]],
  ["lbf lb lbs", [POUND_FORCE, 1, 0, 0, 0]],
  ["kip kips", [1e3 * POUND_FORCE, 1, 0, 0, 0]],
  ["plf", [POUND_FORCE / FOOT, 1, -1, 0, 0]],
  ["klf", [(1e3 * POUND_FORCE) / FOOT, 1, -1, 0, 0]],
  ["Pa", [1, 1, -2, 0, 0]],
  ["kPa", [1e3, 1, -2, 0, 0]],
  ["MPa", [1e6, 1, -2, 0, 0]],
  ["GPa", [1e9, 1, -2, 0, 0]],
  ["bar", [1e5, 1, -2, 0, 0]],
  ["psi", [POUND_FORCE / INCH ** 2, 1, -2, 0, 0]],
  ["ksi", [(1e3 * POUND_FORCE) / INCH ** 2, 1, -2, 0, 0]],
  ["psf", [POUND_FORCE / FOOT ** 2, 1, -2, 0, 0]],
  ["ksf", [(1e3 * POUND_FORCE) / FOOT ** 2, 1, -2, 0, 0]],
  ["pcf", [POUND_FORCE / FOOT ** 3, 1, -3, 0, 0]],
  ["J joule joules", [1, 1, 1, 0, 0]],
  ["mJ", [1e-3, 1, 1, 0, 0]],
  ["kJ", [1e3, 1, 1, 0, 0]],
  ["MJ", [1e6, 1, 1, 0, 0]],
  ["W watt watts", [1, 1, 1, -1, 0]],
  ["kW", [1e3, 1, 1, -1, 0]],
  ["MW", [1e6, 1, 1, -1, 0]],
  ["hp", [550 * POUND_FORCE * FOOT, 1, 1, -1, 0]],
  ["kg", [1, 1, -1, 2, 0]],
  ["g", [1e-3, 1, -1, 2, 0]],
  ["t tonne tonnes Mg", [1e3, 1, -1, 2, 0]],
  ["lb lbs lbm", [POUND_FORCE / GRAVITY, 1, -1, 2, 0]],
  ["g", [GRAVITY, 0, 1, -2, 0]],
  ["s sec second seconds", [1, 0, 0, 1, 0]],
  ["ms", [1e-3, 0, 0, 1, 0]],
  ["min", [60, 0, 0, 1, 0]],
  ["rad radian radians rads", [1, 0, 0, 0, 1]],
  ["mrad", [1e-3, 0, 0, 0, 1]],
  ["° deg degree degrees", [Math.PI / 180, 0, 0, 0, 1]],
  ["rev", [2 * Math.PI, 0, 0, 0, 1]],
  ["Hz hertz", [2 * Math.PI, 0, 0, -1, 1]],
  ["kHz", [2e3 * Math.PI, 0, 0, -1, 1]],
  ["rpm", [Math.PI / 30, 0, 0, -1, 1]],
  ["% percent", [0.01, 0, 0, 0, 0]],
  ["µε µe ue µ microstrain", [1e-6, 0, 0, 0, 0]],
];

// Longest first, so that mm is a millimetre before it is anything else.
const NAMED_UNITS = UNIT_NAMES.flatMap(([names, unit]) => names.split(" ").map((name) => ({ name, unit }))).sort((a, b) => b.name.length - a.name.length);

/**
 * Raised digits become ^ and plain digits, and look-alike signs become one.
 * @param {string} text
 */
function plainSigns(text) {
  return text
    .replace(/[⁰¹²³⁴⁵⁶⁷⁸⁹⁻⁺]+/g, (raised) => `^${raised}`)
    .replace(/º/g, "°")
    .normalize("NFKC")
    .replace(/μ/g, "µ")
    .replace(/[−–—]/g, "-");
}

/**
 * @param {string} text
 * @param {number} sign -1 once a solidus has been passed.
 * @param {string} previous The name before, which may not repeat: mm is never m times m.
 * @param {boolean} anyCase
 * @returns {Unit[]}
 */
function products(text, sign, previous, anyCase) {
  const [gap] = /** @type {RegExpMatchArray} */ (text.match(/^(?:[\s·⋅.*×()/-]|per\b)*/));
  const rest = text.slice(gap.length);
  if (rest === "") {
    return [[1, 0, 0, 0, 0]];
  }
  const side = /\/|per/.test(gap) ? -1 : sign;
  const starts = (/** @type {string} */ name) => (anyCase ? rest.toLowerCase().startsWith(name.toLowerCase()) : rest.startsWith(name));
  return NAMED_UNITS.filter(({ name }) => starts(name) && (gap !== "" || name !== previous))
    .flatMap(({ name, unit }) => {
      const [written, digits = "1"] = /** @type {RegExpMatchArray} */ (rest.slice(name.length).match(/^(?:\^?(-?\d))?/));
      const power = side * Number(digits);
      return products(rest.slice(name.length + written.length), side, name, anyCase).map(
        (other) => /** @type {Unit} */ (other.map((value, i) => (i === 0 ? value * unit[0] ** power : value + unit[i] * power))),
      );
    })
    .slice(0, 16);
}

/**
 * Every unit that the text could mean, likeliest first: kN·m, kNm, kn m, N/mm², N/mm^2, kip-ft.
 * @param {string} text
 */
export function readUnit(text) {
  const plain = plainSigns(text).trim().replace(/^1\s*\//, "/");
  return plain.replace(/[^\p{L}]/gu, "").length > 14 ? [] : [...products(plain, 1, "", false), ...products(plain, 1, "", true)];
}

/**
 * Splits a reply into its number and unit. There are two numbers where a comma could be either mark, as in 1,500.
 * @param {string} reply
 * @returns {{ numbers: number[], unit: string } | undefined}
 */
export function readReply(reply) {
  const match = plainSigns(reply)
    .trim()
    .match(/^([+-]?)\s*((?:\d(?:[\d.,]|\s(?=\d{3}(?!\d)))*|[.,]\d+))(?:\s*\/\s*(\d+))?(?:\s*(?:[eE]|[x×*·]\s*10\s*\^)\s*\(?([+-]?\d+)\)?)?(.*)$/s);
  if (!match) {
    return undefined;
  }
  const [, sign, written, divisor = "1", exponent = "0", unit] = match;
  const digits = written.replace(/\s/g, "");
  const readings = [
    /^\d*[.,]?\d*$/.test(digits) && digits.replace(",", "."),
    /^[1-9]\d{0,2}(,\d{2,3})*,\d{3}(\.\d*)?$/.test(digits) && digits.replaceAll(",", ""),
    /^[1-9]\d{0,2}((\.\d{3})+,\d*|(\.\d{3}){2,})$/.test(digits) && digits.replaceAll(".", "").replace(",", "."),
  ];
  const numbers = readings.filter((reading) => reading !== false).map((reading) => Number(`${sign}${reading}e${exponent}`) / Number(divisor));
  return numbers.length > 0 && numbers.every(Number.isFinite) ? { numbers, unit: unit.trim() } : undefined;
}
