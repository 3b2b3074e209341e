import { Cell } from "./cell.js";
import { enable, find } from "./dom.js";
import { Stage } from "./slide-layout.js";

/** @import { Slide } from "./slide-layout.js" */

/** @typedef {{ slide: Slide, revealed: number }} Beat What one press of the clicker shows. */

/** Presents the notebook: a section at a time, divided into slides, with each working revealed step by step. */
export class Slides {
  isOn = false;

  #stage = new Stage();
  #withCode = false;
  #section = 0;
  #sectionCount = 1;
  #title = "";
  /** @type {Beat[]} */
  #beats = [];
  #beat = 0;
  #shownHeight = 0;
  /** @type {{ cell: Element | null, ordinal: number }} The last piece shown, in terms that outlast a re-run. */
  #place = { cell: null, ordinal: 0 };

  /** @param {EventTarget} runner */
  constructor(runner) {
    runner.addEventListener("change", () => this.#layOutAgain());
    addEventListener("resize", () => {
      dispatchEvent(new Event("type-resized"));
      this.#layOutAgain();
    });
    new ResizeObserver(() => this.isOn && requestAnimationFrame(() => this.#followContent())).observe(this.#stage.element);

    // Escape leaves full screen without reaching the page. In an editor it was meant for the editor.
    document.addEventListener("fullscreenchange", () => {
      if (this.isOn && !document.fullscreenElement && !document.activeElement?.closest(".source")) {
        this.toggle();
      }
    });

    // A slider that kept the focus after a drag would take the clicker's arrow keys.
    addEventListener("pointerup", ({ target }) => {
      if (this.isOn && target instanceof HTMLElement && target.matches("input[type=range], input[type=radio]")) {
        setTimeout(() => target.blur());
      }
    });
  }

  /** Starts at the section being read, and returns to the one last shown. */
  toggle() {
    const reading = this.isOn ? this.#beats[this.#beat].slide[0] : undefined;
    const starts = this.#stage.sections(this.#withCode).map((section) => section[0]?.getBoundingClientRect().top ?? 0);
    this.isOn = !this.isOn;
    document.documentElement.classList.toggle("presenting", this.isOn);
    dispatchEvent(new Event("type-resized"));
    if (this.isOn) {
      /** @type {HTMLElement | null} */ (document.activeElement)?.blur();
      document.documentElement.requestFullscreen?.().catch(() => {});
      this.#enter(Math.max(0, starts.findLastIndex((top) => top < innerHeight / 4)), 0);
    } else {
      document.documentElement.classList.remove("blank");
      if (document.fullscreenElement) {
        document.exitFullscreen();
      }
      this.#stage.clear();
      Cell.holding(reading ?? null)?.element.focus({ preventScroll: true });
      reading?.scrollIntoView();
    }
  }

  next() {
    this.#step(1);
  }

  previous() {
    this.#step(-1);
  }

  first() {
    this.#enter(0, 0);
  }

  last() {
    this.#enter(this.#sectionCount - 1, Infinity);
  }

  blank() {
    document.documentElement.classList.toggle("blank");
  }

  toggleCode() {
    this.#withCode = !this.#withCode;
    document.documentElement.classList.toggle("with-code", this.#withCode);
    find('#slide-bar [data-command="toggleCode"]').ariaPressed = String(this.#withCode);
    this.#layOutAgain();
  }

  /** Puts the cursor in the code behind the last output shown. */
  async edit() {
    const { slide, revealed } = this.#beats[this.#beat];
    const piece = slide.slice(0, revealed).findLast((piece) => Cell.holding(piece)?.isCode);
    const cell = Cell.holding(piece ?? null);
    if (!this.#withCode) {
      this.toggleCode();
    }
    if (piece && cell) {
      cell.fold(false);
      await cell.editor();
      this.#layOutAgain(piece);
      await cell.edit();
    }
  }

  /** @param {1 | -1} direction */
  #step(direction) {
    if (document.documentElement.classList.contains("blank")) {
      this.blank();
    } else if (this.#beats[this.#beat + direction]) {
      this.#show(this.#beat + direction);
    } else if (this.#section + direction >= 0 && this.#section + direction < this.#sectionCount) {
      this.#enter(this.#section + direction, direction > 0 ? 0 : Infinity);
    }
  }

  /**
   * @param {number} section
   * @param {number} beat
   */
  #enter(section, beat) {
    this.#section = section;
    this.#layOut();
    this.#show(Math.min(beat, this.#beats.length - 1));
  }

  #layOut() {
    const sections = this.#stage.sections(this.#withCode);
    this.#sectionCount = sections.length;
    this.#section = Math.min(this.#section, sections.length - 1);
    const section = sections[this.#section];
    this.#title = section.find((block) => block.matches("h1, h2, h3"))?.textContent ?? "";
    this.#beats = this.#stage.paginate(section).flatMap(beatsOf);
  }

  /** @param {Element | null} [keeping] An element to stay with. By default, the last piece shown. */
  #layOutAgain(keeping) {
    if (!this.isOn) {
      return;
    }
    const { cell, ordinal } = this.#place;
    this.#layOut();
    const pieces = this.#pieces();
    const own = pieces.filter((piece) => cell?.contains(piece));
    const kept = pieces.find((piece) => keeping && (piece.contains(keeping) || keeping.contains(piece)))
      ?? own[Math.min(ordinal, own.length - 1)]
      ?? pieces.findLast((piece) => cell && cell.compareDocumentPosition(piece) & Node.DOCUMENT_POSITION_PRECEDING);
    this.#show(Math.max(0, this.#beats.findIndex(({ slide, revealed }) => kept && slide.slice(0, revealed).includes(kept))));
  }

  // An exercise has opened its working, or a figure has found its size. A slider or editor in use is never moved.
  #followContent() {
    if (!this.isOn) {
      return;
    }
    const active = this.#stage.element.contains(document.activeElement) ? document.activeElement : null;
    if (this.#stage.height > Math.max(this.#stage.room, this.#shownHeight) && !active?.closest(".source, fx-slider")) {
      this.#layOutAgain(active);
    } else {
      this.#stage.fit();
    }
  }

  /** @param {number} beat */
  #show(beat) {
    const { slide, revealed } = this.#beats[(this.#beat = beat)];
    this.#stage.show(slide, revealed);
    this.#stage.fit();
    this.#shownHeight = this.#stage.height;

    const last = slide[revealed - 1];
    const cell = last?.closest("#cells > .cell") ?? null;
    this.#place = { cell, ordinal: this.#pieces().filter((piece) => cell?.contains(piece)).indexOf(last) };

    const slides = [...new Set(this.#beats.map((each) => each.slide))];
    const part = slides.length > 1 ? ` (${slides.indexOf(slide) + 1} of ${slides.length})` : "";
    find("#slide-place").textContent = `${this.#section + 1} / ${this.#sectionCount} · ${this.#title}${part}`;
    enable("previousSlide", this.#section > 0 || beat > 0);
    enable("nextSlide", this.#section < this.#sectionCount - 1 || beat < this.#beats.length - 1);
  }

  #pieces() {
    return [...new Set(this.#beats.flatMap(({ slide }) => slide))];
  }
}

/**
 * The slide pauses before each step of a working, after the last, and either side of a slider, so that no answer is given away.
 * @param {Slide} slide
 * @returns {Beat[]}
 */
function beatsOf(slide) {
  const steps = slide.map((piece) => piece.closest(".fx-step, fx-slider"));
  const pauses = [...slide.keys()].filter((index) => index > 0 && steps[index] !== steps[index - 1]);
  return [...pauses, slide.length].map((revealed) => ({ slide, revealed }));
}
