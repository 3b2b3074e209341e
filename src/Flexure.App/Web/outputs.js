import { make } from "./dom.js";

/** @import { CellError, Output } from "./kernel.js" */

/** What a code cell shows. The last run's outputs stay until the next has some, so that the page does not jump. */
export class Outputs {
  #element;
  /** @type {Output[]} */
  #arrived = [];
  /** @type {Map<string, HTMLElement>} */
  #displays = new Map();
  #outdated = false;
  #timer = 0;

  /** @param {HTMLElement} element */
  constructor(element) {
    this.#element = element;
  }

  get isEmpty() {
    return !this.#element.hasChildNodes();
  }

  begin() {
    this.#outdated = true;
    this.#displays.clear();
  }

  /**
   * Outputs are drawn in batches, so that a cell which floods them cannot hold up the page.
   * @param {Output} output
   */
  add(output) {
    const replaced = output.displayId ? this.#arrived.findIndex((other) => other.displayId === output.displayId) : -1;
    this.#arrived[replaced < 0 ? this.#arrived.length : replaced] = output;
    this.#timer ||= setTimeout(() => this.#draw(), 50);
  }

  /** @param {CellError} [error] */
  end(error) {
    this.#draw();
    if (error) {
      const line = error.line ? [make("strong", {}, `Line ${error.line}: `)] : [];
      this.#element.append(make("div", { className: "error", role: "alert" }, ...line, error.message));
    }
  }

  #draw() {
    clearTimeout(this.#timer);
    this.#timer = 0;
    if (this.#outdated) {
      this.#element.replaceChildren();
      this.#outdated = false;
    }
    for (const output of this.#arrived.splice(0)) {
      this.#show(output);
    }
  }

  /** @param {Output} output */
  #show({ text, html, isConsole, displayId }) {
    const last = this.#element.lastElementChild;
    if (isConsole && last?.classList.contains("console")) {
      last.append(text);
      return;
    }

    const shown = html === undefined
      ? make("pre", { className: isConsole ? "printed console" : "printed", tabIndex: 0 }, text)
      : make("div", { className: "shown", innerHTML: html });
    const earlier = displayId && this.#displays.get(displayId);
    if (earlier) {
      earlier.replaceWith(shown);
    } else {
      this.#element.append(shown);
    }
    if (displayId) {
      this.#displays.set(displayId, shown);
    }
  }
}
