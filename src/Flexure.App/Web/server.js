/** @typedef {{ kind: string, source: string, html?: string, folded?: boolean }} CellData */
/** @typedef {{ path: string, version: string, trusted: boolean, shipped: boolean, cells: CellData[] }} Opened */
/** @typedef {{ version: string, conflict: boolean }} SaveOutcome */

const { root = "", name = "" } = document.documentElement.dataset;

export const notebookName = name;
export const assets = `${root}/.flexure/assets`;
export const kernelAddress = `ws://${location.host}${root}/.flexure/kernel?name=${encodeURIComponent(name)}`;
export const unreachable = "Flexure is not answering. Start it again and open the address that it prints. Your edits are kept in this browser.";

/** @param {string} notebook */
export const addressOf = (notebook) => `${root}/${notebook.split("/").map(encodeURIComponent).join("/")}`;

/** @returns {Promise<Opened>} */
export const open = () => call("GET", "notebook", name);

/** @type {(cells: CellData[], version: string) => Promise<SaveOutcome>} */
export const save = (cells, version) => call("PUT", "notebook", name, { cells, version });

/** @type {(wanted: string, cells: CellData[]) => Promise<string>} The name that the new file was given. */
export const create = (wanted, cells) => call("POST", "notebook", wanted, { cells });

/** @type {(version: string) => Promise<SaveOutcome>} */
export const restore = (version) => call("POST", "restore", name, version);

/** @type {(markdown: string) => Promise<string>} */
export const typeset = (markdown) => call("POST", "markdown", name, markdown);

/**
 * @param {string} method
 * @param {string} route
 * @param {string} notebook
 * @param {unknown} [body]
 */
async function call(method, route, notebook, body) {
  const address = `${root}/.flexure/${route}?name=${encodeURIComponent(notebook)}`;
  const response = await fetch(address, { method, body: JSON.stringify(body) }).catch(() => null);
  if (!response || response.status === 403) {
    throw new Error(unreachable);
  }
  if (!response.ok) {
    throw new Error((await response.text()) || `Flexure could not do that (error ${response.status}).`);
  }
  return response.json();
}
