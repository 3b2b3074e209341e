import { kernelAddress, unreachable } from "./server.js";

/** @typedef {{ text: string, html?: string, isConsole: boolean, displayId?: string }} Output */
/** @typedef {{ message: string, line?: number }} CellError */
/** @typedef {{ id: number, output?: Output, error?: CellError, answer?: any, mustEnd?: boolean }} Reply */
/** @typedef {{ verb: string, code?: string, line?: number, column?: number }} Request */

const stopped = { message: "Stopped." };

/** One kernel, which lives exactly as long as its socket. */
export class Kernel {
  /** @type {CellError | undefined} Why it ended, once it has. */
  ending;

  #socket = new WebSocket(kernelAddress);
  #opened = new Promise((resolve) => this.#socket.addEventListener("open", resolve));
  /** @type {Map<number, { resolve: (reply: Reply) => void, onOutput?: (output: Output) => void }>} */
  #waiting = new Map();
  #lastId = 0;

  constructor() {
    this.#socket.addEventListener("message", (event) => this.#receive(JSON.parse(event.data)));
    this.#socket.addEventListener("close", () => this.end({ message: unreachable }));
  }

  get wasStopped() {
    return this.ending === stopped;
  }

  /**
   * @param {Request} request
   * @param {(output: Output) => void} [onOutput]
   * @returns {Promise<Reply>} An error if the kernel ends first.
   */
  send(request, onOutput) {
    const id = ++this.#lastId;
    if (this.ending) {
      return Promise.resolve({ id, error: this.ending });
    }
    this.#opened.then(() => this.ending || this.#socket.send(JSON.stringify({ ...request, id })));
    return new Promise((resolve) => this.#waiting.set(id, { resolve, onOutput }));
  }

  /** @param {CellError} reason */
  end(reason = stopped) {
    this.ending ??= reason;
    this.#opened.then(() => this.#socket.close());
    for (const [id, { resolve }] of this.#waiting) {
      resolve({ id, error: this.ending });
    }
    this.#waiting.clear();
  }

  /** @param {Reply} reply */
  #receive(reply) {
    const waiting = this.#waiting.get(reply.id);
    if (reply.mustEnd) {
      this.end(reply.error);
    } else if (reply.output) {
      waiting?.onOutput?.(reply.output);
    } else {
      this.#waiting.delete(reply.id);
      waiting?.resolve(reply);
    }
  }
}
