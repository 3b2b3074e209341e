import { find } from "./dom.js";

// Slides are the notebook's own elements with all the others hidden, so sliders and editors stay alive.

/** @typedef {Element[]} Slide Its pieces: the elements that are never split between slides. */

const headings = "h1, h2, h3, h4, h5, h6";
const indivisible = `fx-figure, fx-slider, figure, svg, math, pre, p, tr, .source, .fx-equation, .fx-results, ${headings}`;

/** These are no pieces, so they stay above whatever part of their working is shown. */
const runningHeads = ".fx-working > .fx-title, .fx-step-title";

// A little too much is better shrunk than split, when a line or two would be left on a slide of their own.
const shortSlide = 0.3;
const mostShrinking = 1.2;

/** The part of the screen that slides are shown on. */
export class Stage {
  element = find("#cells");

  /** @type {Set<Element>} The section's pieces, and the elements that hold them. */
  #managed = new Set();

  get room() {
    return find("main").clientHeight;
  }

  get height() {
    return this.element.offsetHeight;
  }

  /**
   * The notebook's blocks, in groups that each start at a heading.
   * @param {boolean} withCode
   */
  sections(withCode) {
    /** @type {Element[][]} */
    const sections = [[]];
    for (const block of [...this.element.children].flatMap((cell) => blocksOf(cell, withCode))) {
      const section = sections[sections.length - 1];
      if (block.matches("h1, h2, h3") && section.some((earlier) => !earlier.matches(headings))) {
        sections.push([block]);
      } else {
        section.push(block);
      }
    }
    return sections;
  }

  /**
   * Divides a section into slides, by trying each piece on the screen.
   * @param {Element[]} section
   * @returns {Slide[]}
   */
  paginate(section) {
    this.clear();
    this.#manage(section);
    this.show(section);
    const { room } = this;
    const pieces = section.flatMap((block) => piecesOf(block, room));
    this.#manage(pieces);

    /** @type {Slide[]} */
    const slides = [[]];
    let filled = 0;
    for (const [index, piece] of pieces.entries()) {
      const slide = slides[slides.length - 1];
      const leadIn = slide.slice(slide.findLastIndex((earlier) => !leadsIn(earlier)) + 1);
      this.show([...slide, piece]);
      const next = pieces[index + 1];
      const isTail = (!next || next.closest(".fx-step") !== piece.closest(".fx-step")) && this.height - filled < shortSlide * room;
      const mayShrink = (filled < shortSlide * room || isTail) && ![...slide, piece].some((each) => each.matches("fx-slider"));
      if (this.height <= room * (mayShrink ? mostShrinking : 1) || piece.matches(".fx-figure + .fx-results") || leadIn.length === slide.length) {
        slide.push(piece);
      } else {
        slides.push([...slide.splice(slide.length - leadIn.length), piece]);
        this.show(slides[slides.length - 1]);
      }
      filled = this.height;
    }
    return slides;
  }

  /**
   * @param {Slide} slide
   * @param {number} [revealed] How many of its pieces can be seen yet. The rest keep their places.
   */
  show(slide, revealed = slide.length) {
    const onSlide = this.#withHolders(slide);
    const seen = this.#withHolders(slide.slice(0, revealed));
    for (const element of this.#managed) {
      element.classList.toggle("off-slide", !onSlide.has(element));
      element.classList.toggle("unrevealed", onSlide.has(element) && !seen.has(element));
    }
  }

  /** Shrinks whatever is still too tall or too wide, since nobody can scroll from the back of a hall. */
  fit() {
    const { style } = this.element;
    style.width = "";
    const scrollers = [...this.element.querySelectorAll(":scope > :not(.off-slide) :is(.prose, .shown, .printed, fx-scroll, .fx-display-math)")];
    const overhang = Math.max(0, ...scrollers.map((box) => (box.clientWidth > 1 ? box.scrollWidth - box.clientWidth : 0)));
    const width = find("main").clientWidth;
    style.width = overhang > 1 ? `${width + overhang}px` : "";

    const scale = Math.min(1, width / this.element.offsetWidth, this.room / this.height);
    style.transform = scale < 1 ? `translateX(${(width - scale * this.element.offsetWidth) / 2}px) scale(${scale})` : "";
  }

  clear() {
    this.#managed.forEach((element) => element.classList.remove("off-slide", "unrevealed"));
    this.#managed.clear();
    this.element.removeAttribute("style");
  }

  /** @param {Element[]} pieces */
  #manage(pieces) {
    const others = this.element.querySelectorAll(":scope > .cell, :scope > .cell > :is(.prose, .outputs) > *");
    this.#managed = new Set([...this.#managed, ...others, ...this.#withHolders(pieces)]);
  }

  /** @param {Element[]} pieces */
  #withHolders(pieces) {
    /** @type {Set<Element>} */
    const all = new Set();
    for (const piece of pieces) {
      for (let /** @type {Element | null} */ holder = piece; holder && holder !== this.element; holder = holder.parentElement) {
        all.add(holder);
      }
    }
    return all;
  }
}

/**
 * @param {Element} cell
 * @param {boolean} withCode
 * @returns {Element[]}
 */
function blocksOf(cell, withCode) {
  const kind = cell.getAttribute("data-kind");
  if (kind !== "csharp") {
    return kind === "markdown" ? [...find(":scope > .prose", cell).children] : [];
  }

  // Code stands beside its outputs on each of their slides, and is a block only where it has none.
  const outputs = [...find(":scope > .outputs", cell).children];
  const source = find(":scope > .source", cell);
  return outputs.length === 0 && withCode && !source.hidden ? [source] : outputs;
}

/**
 * @param {Element} block
 * @param {number} room
 * @returns {Element[]}
 */
function piecesOf(block, room) {
  const height = block.getBoundingClientRect().height;
  const holdsSteps = [...block.querySelectorAll(".fx-step:not(fx-slider *)")].some((step) => step.checkVisibility());
  const isLong = height > room * (block.matches("fx-exercise, fx-quiz, table") ? mostShrinking : 0.5);
  if (block.matches(indivisible) || !(holdsSteps || isLong)) {
    return [block];
  }
  if (block.matches("table")) {
    // The head is no piece, so it shows above the rows on every slide.
    const rows = [...block.querySelectorAll(":scope > :is(tbody, tfoot) > tr")];
    return rows.length > 0 ? rows : [block];
  }

  const children = [...block.children].filter((child) => child.checkVisibility() && !child.matches(runningHeads));
  const isRunningText = [...block.childNodes].some((node) => node instanceof Text && node.data.trim());
  if (isRunningText || children.length === 0) {
    return [block];
  }
  if (block instanceof HTMLOListElement) {
    // A hidden item is not counted, so each is told its number.
    for (const [index, item] of children.entries()) {
      item.setAttribute("style", `counter-set: list-item ${block.start + index} fx-step ${index + 1}`);
    }
  }
  return children.flatMap((child) => piecesOf(child, room));
}

/**
 * A heading, or a sentence that ends in a colon, goes with what follows it.
 * @param {Element} piece
 */
function leadsIn(piece) {
  return piece.matches(`${headings}, summary`) || (piece.matches("p") && piece.textContent.trimEnd().endsWith(":"));
}
