import { Kernel } from "./kernel.js";
import { basisOf } from "./staleness.js";

/** @import { Cell } from "./cell.js" */
/** @import { Request } from "./kernel.js" */
/** @import { Notebook } from "./notebook.js" */

/** Runs cells one at a time, replacing the kernel whenever it has ended. It fires "change" as each starts and ends. */
export class Runner extends EventTarget {
  /** @type {Cell | undefined} */
  running;
  /** @type {Cell | undefined} The cell whose failure left others unrun. */
  haltedAt;

  #notebook;
  /** @type {Kernel | undefined} */
  #kernel;
  /** @type {{ cell: Cell, asked: boolean }[]} */
  #queue = [];
  #working = false;

  /** @param {Notebook} notebook */
  constructor(notebook) {
    super();
    this.#notebook = notebook;
  }

  get waiting() {
    return this.#queue.length;
  }

  /** Starts afresh, so that the results are those of the notebook as written. */
  runAll() {
    if (this.running || this.#notebook.cells.some((cell) => this.#isLive(cell))) {
      this.stop();
    }
    this.run(this.#notebook.cells);
  }

  /**
   * Runs these cells, after any above them that the kernel has yet to see.
   * @param {Cell[]} cells
   */
  run(cells) {
    const wanted = cells.filter((cell) => cell.isCode);
    const missing = wanted.length > 0 ? this.#unseenAbove(wanted[0]) : [];
    for (const cell of [...missing, ...wanted]) {
      if (!this.#queue.some((queued) => queued.cell === cell)) {
        this.#queue.push({ cell, asked: wanted.includes(cell) });
        cell.state = cell === this.running ? "running" : "queued";
      }
    }
    this.haltedAt = undefined;
    this.#work();
  }

  /**
   * Brings a stale output up to date, by running down to it from the first cell that has changed.
   * @param {Cell} cell
   */
  refresh(cell) {
    const { cells } = this.#notebook;
    const above = cells.slice(0, cells.indexOf(cell)).filter((other) => other.isCode && other.source.trim());
    const changed = above.findIndex((other) => other.ran?.source !== other.source || other.ran.basis !== basisOf(cells, other));
    this.run([...(changed < 0 ? [] : above.slice(changed)), cell]);
  }

  stop() {
    this.#clearQueue();
    this.#kernel?.end();
  }

  /** @param {Cell} cell */
  isReadyFor(cell) {
    return this.#unseenAbove(cell).length === 0;
  }

  /**
   * Language help, which runs no code. There is none while a cell is running.
   * @param {Request} request
   * @returns {Promise<any[] | undefined>}
   */
  async ask(request) {
    return this.running ? undefined : (await this.#liveKernel().send(request)).answer;
  }

  /**
   * A cell that failed is left out: it may be the endless loop that was just stopped.
   * @param {Cell} cell
   */
  #unseenAbove(cell) {
    const above = this.#notebook.cells.slice(0, this.#notebook.cells.indexOf(cell));
    return above.filter((other) => other.isCode && other.source.trim() && other !== this.running && !this.#isLive(other)
      && !(other.ran?.failed && other.ran.source === other.source));
  }

  /** @param {Cell} cell */
  #isLive(cell) {
    return cell.ran !== undefined && !cell.ran.kernel.ending;
  }

  #liveKernel() {
    return (this.#kernel = this.#kernel && !this.#kernel.ending ? this.#kernel : new Kernel());
  }

  #clearQueue() {
    for (const { cell } of this.#queue.splice(0)) {
      cell.state = !cell.ran ? "idle" : cell.ran.failed ? "failed" : "done";
    }
  }

  async #work() {
    if (this.#working || this.#queue.length === 0) {
      return;
    }
    this.#working = true;
    for (let next; (next = this.#queue.shift());) {
      const { cell, asked } = next;
      if (!this.#notebook.cells.includes(cell)) {
        cell.state = "idle";
        continue;
      }

      const kernel = this.#liveKernel();
      const failed = await this.#runOne(cell, kernel);

      // Stopping has cleared the queue already, so whatever is in it now was asked for afterwards.
      if (failed && !kernel.wasStopped && (asked || kernel.ending) && this.#queue[0]?.cell !== cell) {
        this.haltedAt = this.#queue.length > 0 ? cell : undefined;
        this.#clearQueue();
      }
    }
    this.#working = false;
    this.running = undefined;
    this.dispatchEvent(new Event("change"));
    this.#liveKernel().send({ verb: "warmUp" });
  }

  /**
   * @param {Cell} cell
   * @param {Kernel} kernel
   */
  async #runOne(cell, kernel) {
    const { source } = cell;
    const basis = basisOf(this.#notebook.cells, cell);
    const reply = kernel.send({ verb: "run", code: source }, (output) => cell.outputs.add(output));
    this.running = cell;
    cell.state = "running";
    cell.outputs.begin();
    this.dispatchEvent(new Event("change"));

    const { error } = await reply;
    cell.ran = { source, basis, kernel, failed: Boolean(error) };
    cell.finish(error);
    return Boolean(error);
  }
}
