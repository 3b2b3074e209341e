/**
 * An element that the page's own HTML is known to hold.
 * @param {string} selector
 * @param {ParentNode} [within]
 */
export function find(selector, within = document) {
  return /** @type {HTMLElement} */ (within.querySelector(selector));
}

/**
 * @template {keyof HTMLElementTagNameMap} Tag
 * @param {Tag} tag
 * @param {Partial<HTMLElementTagNameMap[Tag]>} [properties]
 * @param {...(Node | string)} children
 */
export function make(tag, properties = {}, ...children) {
  const element = document.createElement(tag);
  Object.assign(element, properties);
  element.append(...children);
  return element;
}

/**
 * @param {string} command
 * @param {boolean} enabled
 */
export function enable(command, enabled) {
  for (const button of document.querySelectorAll(`:is(#top, #slide-bar) [data-command="${command}"]`)) {
    button.toggleAttribute("disabled", !enabled);
  }
}

/** @param {string} address */
export function loadScript(address) {
  return new Promise((resolve, reject) => {
    const onerror = () => reject(new Error("Part of the page did not load. Is Flexure still running?"));
    document.head.append(make("script", { src: address, onload: resolve, onerror }));
  });
}

/** @param {unknown} error */
export function messageOf(error) {
  return error instanceof Error ? error.message : String(error);
}
