/** @import { Cell } from "./cell.js" */

/**
 * A fingerprint of the code that the cells above this one last ran.
 * @param {Cell[]} cells
 * @param {Cell} cell
 */
export function basisOf(cells, cell) {
  return cells.slice(0, cells.indexOf(cell)).reduce((basis, earlier) => extend(basis, earlier.ran?.source), 0);
}

/**
 * Marks each output that running the notebook as it now stands might not give.
 * Any cell above may have changed a setting or a shared object, so no attempt is made to follow names.
 * @param {Cell[]} cells
 */
export function markStale(cells) {
  let written = 0;
  let run = 0;
  for (const cell of cells.filter((cell) => cell.isCode)) {
    const { ran } = cell;
    cell.staleness = !ran || cell.outputs.isEmpty ? ""
      : ran.source !== cell.source ? "Stale: this cell has been edited."
      : ran.basis !== written || ran.basis !== run ? "Stale: a cell above has changed."
      : "";
    written = extend(written, cell.source);
    run = extend(run, ran?.source);
  }
}

/**
 * FNV-1a, carried on from the cells before. An empty cell changes nothing.
 * @param {number} hash
 * @param {string} [source]
 */
function extend(hash, source = "") {
  const code = source.trim();
  for (let i = 0; i < code.length; i++) {
    hash = Math.imul(hash ^ code.charCodeAt(i), 16777619);
  }
  return code ? hash + 1 : hash;
}
