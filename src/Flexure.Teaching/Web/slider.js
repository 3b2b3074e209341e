import { figuresIn } from "./figure.js";
import { OutputElement, partOf, unpack } from "./packed.js";

/**
 * @typedef {object} SliderFrames
 * @property {string[]} frames The HTML of each frame; the last input varies fastest.
 * @property {[string, string][][]} labels For each input, each value as HTML and as text.
 * @property {number} frameMilliseconds
 */

/** One or two range inputs that choose among frames computed ahead. */
export class SliderElement extends OutputElement {
  /** @type {Promise<SliderFrames> | undefined} */
  #frames;
  /** @type {HTMLInputElement[]} */
  #inputs = [];
  #played = 0;
  #shown = -1;
  #timer = 0;

  start() {
    this.#inputs = [...partOf(this, ".fx-inputs").querySelectorAll("input")];
    this.#inputs.forEach((input, i) => {
      input.addEventListener("input", () => {
        this.#played = i;
        this.#pause();
        this.#show();
      });

      // A host must not also take the arrow keys to mean another cell or slide.
      input.addEventListener("keydown", (event) => /^(Arrow|Home|End)/.test(event.key) && event.stopPropagation());
    });
    partOf(this, ".fx-play").addEventListener("click", () => (this.#timer ? this.#pause() : this.#play()));
    this.addEventListener("pointerenter", () => this.#load(), { once: true });
    this.addEventListener("focusin", () => this.#load(), { once: true });
    new ResizeObserver(() => partOf(this, ".fx-frame").style.removeProperty("min-height")).observe(partOf(this, ".fx-controls"));
  }

  disconnectedCallback() {
    this.#pause();
  }

  #load() {
    return (this.#frames ??= unpack(this.dataset.frames));
  }

  async #show() {
    const { frames, labels } = await this.#load();
    const index = this.#inputs.reduce((frame, input, i) => frame * labels[i].length + input.valueAsNumber, 0);
    if (index === this.#shown) {
      return;
    }
    this.#shown = index;

    // The frame never shrinks, so the page below does not jump when one is shorter.
    const frame = partOf(this, ".fx-frame");
    frame.style.minHeight = `${frame.offsetHeight}px`;
    this.#inputs.forEach((input, i) => {
      const [html, text] = labels[i][input.valueAsNumber];
      input.setAttribute("aria-valuetext", text);
      /** @type {Element} */ (input.nextElementSibling).innerHTML = html;
    });
    const template = document.createElement("template");
    template.innerHTML = frames[index];
    const fresh = document.importNode(template.content, true);
    const old = figuresIn(frame);
    figuresIn(fresh).forEach((figure, i) => old[i]?.handPlotTo(figure));
    frame.replaceChildren(fresh);
    figuresIn(frame).forEach((figure) => figure.draw());
  }

  #play() {
    const input = this.#inputs[this.#played];
    partOf(this, ".fx-play").textContent = "Pause";
    const advance = async (/** @type {number} */ position) => {
      const [timer, began] = [this.#timer, performance.now()];
      const { frameMilliseconds } = await this.#load();
      input.valueAsNumber = position;
      await this.#show();
      if (position >= Number(input.max)) {
        this.#pause();
      } else if (this.#timer === timer) {
        this.#timer = window.setTimeout(() => advance(position + 1), frameMilliseconds - (performance.now() - began));
      }
    };
    this.#timer = window.setTimeout(() => advance((input.valueAsNumber + 1) % (Number(input.max) + 1)));
  }

  #pause() {
    if (this.#timer) {
      clearTimeout(this.#timer);
      this.#timer = 0;
      partOf(this, ".fx-play").textContent = "Play";
    }
  }
}

customElements.define("fx-slider", SliderElement);
