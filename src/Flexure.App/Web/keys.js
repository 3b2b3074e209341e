import { Cell } from "./cell.js";

/** @typedef {Record<string, string>} Keymap Commands by their keys. "Ctrl" is Command on a Mac too. */

/** @type {Keymap} */
const anywhere = { "Ctrl+s": "save" };

/** @type {Keymap} */
const inCell = { "Shift+Enter": "run", "Ctrl+Enter": "run", "Ctrl+Shift+Enter": "runFromHere" };

/** @type {Keymap} */
const onCell = {
  Enter: "edit",
  ArrowUp: "focusAbove",
  ArrowDown: "focusBelow",
  "Alt+ArrowUp": "moveUp",
  "Alt+ArrowDown": "moveDown",
  a: "addCodeAbove",
  b: "addCode",
  t: "addText",
  Delete: "remove",
};

/** @type {Keymap} */
const reading = { p: "present", z: "undo", "Ctrl+z": "undo", "?": "help" };

/** @type {Keymap} A presenter's clicker sends these, and they must work wherever the focus was left. */
const clicker = { PageDown: "nextSlide", PageUp: "previousSlide", F5: "ignore", "Shift+F5": "ignore" };

/** @type {Keymap} */
const presenting = {
  ArrowRight: "nextSlide",
  ArrowDown: "nextSlide",
  " ": "nextSlide",
  ArrowLeft: "previousSlide",
  ArrowUp: "previousSlide",
  "Shift+ ": "previousSlide",
  Home: "firstSlide",
  End: "lastSlide",
  c: "toggleCode",
  e: "editSlide",
  b: "blank",
  ".": "blank",
  p: "present",
  Escape: "present",
};

/**
 * The command that a key press means where the focus is, if any.
 * @param {KeyboardEvent} event
 * @param {boolean} inSlides
 */
export function commandFor(event, inSlides) {
  const target = /** @type {Element} */ (event.target);
  if (event.isComposing || target.closest("dialog")) {
    return undefined;
  }

  const key = nameOf(event);
  const cell = Cell.holding(target);
  const typing = target.matches("textarea, input:not([type=range], [type=radio], [type=checkbox])") || target.closest(".source");
  const taken = typing || (target.matches("input, select") && /^(Arrow|Home|End| )/.test(key)) || (key === " " && target.matches("button, summary"));
  const maps = [
    anywhere,
    cell && !target.closest(".outputs") && inCell,
    inSlides && clicker,
    inSlides && !taken && presenting,
    !inSlides && target === cell?.element && onCell,
    !inSlides && !taken && reading,
  ];
  return maps.map((map) => map && map[key]).find(Boolean) || undefined;
}

/** @param {KeyboardEvent} event */
function nameOf({ key = "", ctrlKey, metaKey, altKey, shiftKey }) {
  const isCharacter = key.length === 1 && key !== " ";
  const modifiers = [(ctrlKey || metaKey) && "Ctrl", altKey && "Alt", shiftKey && (!isCharacter || ctrlKey || metaKey) && "Shift"];
  return [...modifiers.filter(Boolean), isCharacter ? key.toLowerCase() : key].join("+");
}
