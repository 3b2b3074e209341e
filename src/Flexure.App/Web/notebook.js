import { Cell } from "./cell.js";
import { find } from "./dom.js";

/** @import { CellData } from "./server.js" */

/** The cells in order, and the history of adding, moving and deleting them. It fires "change" after any edit. */
export class Notebook extends EventTarget {
  /** @type {Cell[]} */
  cells = [];

  #element = find("#cells");
  /** @type {{ cells: Cell[], subject: Cell }[]} */
  #history = [];

  constructor() {
    super();
    this.#element.addEventListener("cell-edited", () => this.dispatchEvent(new Event("change")));
  }

  /** @returns {CellData[]} */
  get data() {
    return this.cells.map(({ kind, source }) => ({ kind, source }));
  }

  get canUndo() {
    return this.#history.length > 0;
  }

  /** @param {CellData[]} cells */
  load(cells) {
    this.#arrange(cells.map((data) => new Cell(data)));
  }

  /**
   * @param {string} kind
   * @param {number} index
   */
  add(kind, index) {
    const cell = new Cell({ kind, source: "", html: "" });
    this.#change(cell, this.cells.toSpliced(index, 0, cell));
    return cell.edit();
  }

  /** @param {Cell} cell */
  remove(cell) {
    const next = this.beside(cell, 1) ?? this.beside(cell, -1);
    this.#change(cell, this.cells.filter((other) => other !== cell));
    next?.element.focus();
  }

  /**
   * @param {Cell} cell
   * @param {1 | -1} step
   */
  move(cell, step) {
    const passed = this.beside(cell, step);
    if (passed) {
      this.#change(cell, this.cells.map((other) => (other === cell ? passed : other === passed ? cell : other)));
      cell.element.focus();
    }
  }

  /** A deleted cell comes back with its text, its outputs and its own undo history. */
  undo() {
    const last = this.#history.pop();
    if (last) {
      this.#arrange(last.cells);
      last.subject.element.focus();
    }
  }

  /**
   * @param {Cell} cell
   * @param {1 | -1} step
   * @returns {Cell | undefined}
   */
  beside(cell, step) {
    const shown = this.cells.filter((other) => !other.element.hidden);
    return shown[shown.indexOf(cell) + step];
  }

  /**
   * @param {Cell} subject
   * @param {Cell[]} cells
   */
  #change(subject, cells) {
    this.#history.push({ cells: this.cells, subject });
    this.#arrange(cells);
  }

  /** @param {Cell[]} cells */
  #arrange(cells) {
    const kept = new Set(cells);
    this.cells.filter((cell) => !kept.has(cell)).forEach((cell) => cell.element.remove());
    this.cells = cells;

    // Only cells that are out of place are moved, because moving one redraws its figures.
    let place = this.#element.firstElementChild;
    for (const [index, cell] of cells.entries()) {
      if (cell.element === place) {
        place = place.nextElementSibling;
      } else {
        this.#element.insertBefore(cell.element, place);
      }
      cell.element.ariaLabel = `Cell ${index + 1}, ${cell.isText ? "text" : "code"}`;
    }
    this.dispatchEvent(new Event("change"));
  }
}
