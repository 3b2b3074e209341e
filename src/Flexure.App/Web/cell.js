import { find, make } from "./dom.js";
import { createEditor, markError } from "./editor.js";
import { Outputs } from "./outputs.js";
import { typeset } from "./server.js";

/** @import { CellData } from "./server.js" */
/** @import { CellError, Kernel } from "./kernel.js" */
/** @import { Editor } from "./editor.js" */

/** @typedef {"idle" | "queued" | "running" | "done" | "failed"} State */

/** @type {WeakMap<Element, Cell>} */
const cellsByElement = new WeakMap();

// An editor takes tens of milliseconds to make, so a cell is plain text until it comes near the screen.
const nearScreen = new IntersectionObserver(
  (entries) => entries.filter((entry) => entry.isIntersecting).forEach((entry) => Cell.holding(entry.target)?.editor()),
  { rootMargin: "400px" },
);

/** One cell on the page. It announces each edit with a bubbling "cell-edited" event. */
export class Cell {
  /** @type {{ source: string, basis: number, kernel: Kernel, failed: boolean } | undefined} Its last run. */
  ran;

  /** @type {Promise<Editor> | undefined} */
  #editor;
  /** @type {string | undefined} */
  #typesetSource;

  /** @param {CellData} data */
  constructor({ kind, source, html, folded = false }) {
    this.kind = kind;
    this.source = source;
    this.foldable = folded;
    const template = /** @type {HTMLTemplateElement} */ (find("template#cell"));
    this.element = /** @type {HTMLElement} */ (document.importNode(find(".cell", template.content), true));
    this.element.dataset.kind = this.isCode || this.isText ? kind : "other";
    this.outputs = new Outputs(this.#part("outputs"));
    this.state = "idle";
    cellsByElement.set(this.element, this);
    find("pre", this.#part("source")).textContent = `${source}\n`;

    if (this.isText) {
      this.#part("source").hidden = true;
      this.#part("prose").addEventListener("dblclick", () => this.edit());
      this.#showProse(html ?? "", html === undefined ? undefined : source);
    } else {
      this.element.hidden = kind === "meta";
      this.#part("source").addEventListener("click", () => this.edit());
      nearScreen.observe(this.#part("source"));
      this.fold(folded);
    }
    if (!this.isCode && !this.isText) {
      this.#part("prose").append(make("p", { className: "aside" }, `This ${kind} cell is kept in the file, but only C# runs here.`));
    }
  }

  /** @param {EventTarget | null} target */
  static holding(target) {
    const element = target instanceof Element && target.closest("#cells > .cell");
    return element ? cellsByElement.get(element) : undefined;
  }

  get isCode() {
    return this.kind === "csharp";
  }

  get isText() {
    return this.kind === "markdown";
  }

  get isOpen() {
    return !this.#part("source").hidden;
  }

  /** @param {State} state */
  set state(state) {
    this.element.dataset.state = state;
  }

  /** @param {string} reason Why its output may be out of date; empty if it is not. */
  set staleness(reason) {
    const mark = this.#part("stale-mark");
    if (find("span", mark).textContent !== reason) {
      find("span", mark).textContent = reason;
      mark.hidden = !reason;
      this.element.classList.toggle("stale", Boolean(reason));
    }
  }

  /** @param {boolean} folded */
  fold(folded) {
    const button = this.#part("fold");
    const subject = this.source.startsWith("#!import") ? "set-up" : "code";
    button.hidden = !this.foldable;
    button.textContent = `${folded ? "Show" : "Hide"} the ${subject}`;
    button.ariaExpanded = String(!folded);
    this.#part("source").hidden = folded;
  }

  editor() {
    nearScreen.unobserve(this.#part("source"));
    return (this.#editor ??= createEditor(this.#part("source"), this.kind, this.source, (source) => {
      this.source = source;
      this.element.dispatchEvent(new Event("cell-edited", { bubbles: true }));
    }));
  }

  async edit() {
    this.fold(false);
    const editor = await this.editor();

    // Monaco's own hasWidgetFocus stays true for a moment after the focus has left.
    if (!this.#part("source").contains(document.activeElement)) {
      editor.layout();
      editor.focus();
    }
  }

  /** Sets a text cell's Markdown, and closes its editor. */
  async typeset() {
    const source = this.source;
    if (source !== this.#typesetSource) {
      this.#showProse(await typeset(source), source);
    }
    if (source === this.source) {
      if (this.#part("source").contains(document.activeElement)) {
        this.element.focus({ preventScroll: true });
      }
      this.#part("source").hidden = true;
    }
  }

  /** @param {CellError} [error] */
  finish(error) {
    this.outputs.end(error);
    this.state = error ? "failed" : "done";
    if (error?.line && this.source === this.ran?.source) {
      this.fold(false);
      this.editor().then((editor) => markError(editor, error));
    } else {
      this.#editor?.then((editor) => markError(editor));
    }
  }

  /**
   * @param {string} html From the server, which lets no script or raw HTML through.
   * @param {string | undefined} source
   */
  #showProse(html, source) {
    this.#part("prose").innerHTML = html.trim();
    this.#typesetSource = source;
    for (const element of this.#part("prose").querySelectorAll("[id]")) {
      // A heading such as "Status" must not take the id, and the styles, of a part of the page.
      element.setAttribute("data-anchor", element.id);
      element.removeAttribute("id");
    }
  }

  /** @param {string} name */
  #part(name) {
    return find(`:scope > .${name}`, this.element);
  }
}
