/** @import { CellData } from "./server.js" */

/** @typedef {{ version: string, cells: CellData[] }} Draft Unsaved cells, and the version of the file they began from. */

/**
 * Keeps one notebook's unsaved edits in the browser: once for this tab, so that two tabs on one notebook each get
 * their own back after a reload, and once for good, so that they outlast the tab and the tool.
 */
export class Drafts {
  #key;
  /** @type {string | null} */
  #ours = null;

  /** @param {string} path */
  constructor(path) {
    this.#key = `flexure-draft:${path}`;
  }

  /** @returns {Draft | undefined} */
  read() {
    try {
      this.#ours = sessionStorage.getItem(this.#key) ?? localStorage.getItem(this.#key);
      const draft = JSON.parse(this.#ours ?? "null");
      return draft.cells.every((/** @type {CellData} */ cell) => typeof cell.kind === "string" && typeof cell.source === "string") ? draft : undefined;
    } catch {
      return undefined;
    }
  }

  /**
   * @param {Draft} draft
   * @returns {boolean} False if the browser has no room for it.
   */
  write(draft) {
    try {
      const text = JSON.stringify(draft);
      sessionStorage.setItem(this.#key, text);
      localStorage.setItem(this.#key, text);
      this.#ours = text;
      return true;
    } catch {
      return false;
    }
  }

  /** Leaves alone a draft that another tab has written since. */
  clear() {
    if (this.#ours !== null) {
      sessionStorage.removeItem(this.#key);
      if (localStorage.getItem(this.#key) === this.#ours) {
        localStorage.removeItem(this.#key);
      }
      this.#ours = null;
    }
  }
}
