import { OutputElement, unpack } from "./packed.js";

/** A multiple-choice question. Choosing an option says whether it is right, and why. */
export class QuizElement extends OutputElement {
  start() {
    this.querySelectorAll("button").forEach((button, i) => {
      button.addEventListener("click", async () => {
        /** @type {{ right: boolean, why: string }} */
        const { right, why } = (await unpack(this.dataset.verdicts))[i];
        const verdict = /** @type {HTMLElement} */ (button.nextElementSibling);
        verdict.dataset.kind = right ? "right" : "wrong";
        verdict.innerHTML = `<b>${right ? "Right." : "No."}</b> ${why}`;
      });
    });
  }
}

customElements.define("fx-quiz", QuizElement);
