import { Cell } from "./cell.js";
import { find, messageOf } from "./dom.js";
import { commandFor } from "./keys.js";
import { dismiss, notify } from "./messages.js";
import { drawOutline } from "./outline.js";

/**
 * Joins the page's buttons and keys to what they do.
 * @param {import("./notebook.js").Notebook} notebook
 * @param {import("./runner.js").Runner} runner
 * @param {import("./saving.js").Saving} saving
 * @param {import("./slides.js").Slides} slides
 */
export function bindCommands(notebook, runner, saving, slides) {
  /** @param {Cell} cell */
  const indexOf = (cell) => notebook.cells.indexOf(cell);

  /** @param {Cell[]} cells */
  const typeset = (cells) => Promise.all(cells.filter((cell) => cell.isText && cell.isOpen).map((cell) => cell.typeset())).then(drawOutline);

  /** @param {Cell[]} cells */
  const run = (cells) => {
    runner.run(cells);
    return typeset(cells);
  };

  /** @type {Record<string, (cell: Cell) => unknown>} */
  const commands = {
    run: (cell) => run([cell]),
    runFromHere: (cell) => run(notebook.cells.slice(indexOf(cell))),
    refresh: (cell) => runner.refresh(cell),
    runAll: () => {
      runner.runAll();
      return typeset(notebook.cells);
    },
    stop: () => runner.stop(),

    edit: (cell) => cell.edit(),
    fold: (cell) => cell.fold(cell.isOpen),
    focusAbove: (cell) => notebook.beside(cell, -1)?.element.focus(),
    focusBelow: (cell) => notebook.beside(cell, 1)?.element.focus(),
    addCodeAbove: (cell) => notebook.add("csharp", indexOf(cell)),
    addCode: (cell) => notebook.add("csharp", indexOf(cell) + 1),
    addText: (cell) => notebook.add("markdown", indexOf(cell) + 1),
    appendCode: () => notebook.add("csharp", notebook.cells.length),
    appendText: () => notebook.add("markdown", notebook.cells.length),
    moveUp: (cell) => notebook.move(cell, -1),
    moveDown: (cell) => notebook.move(cell, 1),
    remove: (cell) => {
      notebook.remove(cell);
      notify("undo", "The cell was deleted.", { Undo: () => notebook.undo() });
    },
    undo: () => notebook.undo(),

    save: () => saving.save(),
    saveCopy: () => saving.saveCopy(),
    discard: () => saving.discard(),
    restore: () => saving.restore(),
    help: () => /** @type {HTMLDialogElement} */ (find("dialog#keys")).showModal(),

    present: () => slides.toggle(),
    nextSlide: () => slides.next(),
    previousSlide: () => slides.previous(),
    firstSlide: () => slides.first(),
    lastSlide: () => slides.last(),
    toggleCode: () => slides.toggleCode(),
    editSlide: () => slides.edit(),
    blank: () => slides.blank(),
    ignore: () => {},
  };

  /**
   * @param {string} command
   * @param {EventTarget | null} target
   */
  async function perform(command, target) {
    try {
      await commands[command](/** @type {Cell} */ (Cell.holding(target)));
    } catch (error) {
      notify("problem", messageOf(error));
    }
  }

  notebook.addEventListener("change", () => dismiss("undo"));
  find("#more").addEventListener("click", () => find("#more").hidePopover());
  addEventListener("click", ({ target }) => {
    const command = target instanceof HTMLElement && !target.closest(".outputs") && target.dataset.command;
    if (command) {
      perform(command, target);
    }
  });

  // Capturing, so that Shift+Enter gets here before the editor makes a new line of it.
  addEventListener("keydown", (event) => {
    const command = commandFor(event, slides.isOn);
    if (command) {
      event.preventDefault();
      event.stopPropagation();
      perform(command, event.target);
    }
  }, { capture: true });
}
