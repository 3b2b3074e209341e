/**
 * Reads JSON that was gzipped into a data attribute.
 * @param {string | undefined} base64
 * @returns {Promise<any>}
 */
export function unpack(base64) {
  const bytes = Uint8Array.from(atob(base64 ?? ""), (letter) => letter.charCodeAt(0));
  return new Response(new Blob([bytes]).stream().pipeThrough(new DecompressionStream("gzip"))).json();
}

/**
 * A part that our own markup always has.
 * @param {ParentNode} parent
 * @param {string} selector
 */
export function partOf(parent, selector) {
  return /** @type {HTMLElement} */ (parent.querySelector(selector));
}

/** An element that sets itself up once, when its children have been parsed, however it reached the page. */
export class OutputElement extends HTMLElement {
  #started = false;

  connectedCallback() {
    if (this.#started) {
      return;
    }
    this.#started = true;
    if (this.lastElementChild) {
      this.start();
    } else {
      document.addEventListener("DOMContentLoaded", () => this.start(), { once: true });
    }
  }

  /** @returns {void} */
  start() {}
}
