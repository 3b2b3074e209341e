import { mark } from "./marking.js";
import { OutputElement, partOf, unpack } from "./packed.js";

/** @typedef {{ question: string, solution: import("./marking.js").Solution }} Version */

/** A question that marks a typed reply, reveals its working, and comes again with new numbers. */
export class ExerciseElement extends OutputElement {
  /** @type {Promise<Version[]> | undefined} */
  #versions;
  #asked = 0;

  start() {
    this.#reply?.addEventListener("keydown", (event) => {
      // Typing must not set off the host's shortcuts.
      if (event.key !== "Escape" && !event.key.startsWith("Page")) {
        event.stopPropagation();
      }
      if (event.key === "Enter") {
        this.#check();
      }
    });
    this.#reply?.addEventListener("input", () => this.#say("", ""));
    this.querySelector(".fx-check")?.addEventListener("click", () => this.#check());
    this.querySelector(".fx-reveal")?.addEventListener("click", () => this.#reveal(Boolean(partOf(this, ".fx-solution").hidden)));
    this.querySelector(".fx-again")?.addEventListener("click", () => this.#askAgain());
  }

  /** @returns {HTMLInputElement | null} Null where solutions are withheld. */
  get #reply() {
    return this.querySelector(":scope > .fx-controls input");
  }

  async #version() {
    const versions = await (this.#versions ??= unpack(this.dataset.versions));
    return /** @type {Version} */ (versions[this.#asked % versions.length]);
  }

  /**
   * @param {string} kind
   * @param {string} html
   */
  #say(kind, html) {
    const verdict = partOf(this, ":scope > .fx-verdict");
    verdict.dataset.kind = kind;
    verdict.innerHTML = html;
  }

  async #check() {
    const { kind, html } = mark(this.#reply?.value ?? "", (await this.#version()).solution);
    this.#say(kind, html);
  }

  /** @param {boolean} shown */
  async #reveal(shown) {
    const [solution, button] = [partOf(this, ":scope > .fx-solution"), partOf(this, ".fx-reveal")];
    solution.innerHTML = shown ? (await this.#version()).solution.working : "";
    solution.hidden = !shown;
    button.textContent = shown ? "Hide the working" : "Show the working";
    button.setAttribute("aria-expanded", String(shown));
  }

  async #askAgain() {
    this.#asked++;
    partOf(this, ".fx-question").innerHTML = (await this.#version()).question;
    if (this.#reply) {
      this.#reply.value = "";
      this.#say("", "");
      await this.#reveal(false);
    }
  }
}

customElements.define("fx-exercise", ExerciseElement);
