import { drawChart, plotly } from "./chart.js";
import { OutputElement } from "./packed.js";
import { linkHover, showHints } from "./pointer.js";
import { onThemeChange, themeOf } from "./theme.js";

/** @type {Set<FigureElement>} Figures whose colours or charts are not yet up to date. */
const waiting = new Set();
let drawingTimer = 0;

const figureSizes = new ResizeObserver((entries) => {
  for (const { target, contentRect } of entries) {
    /** @type {FigureElement} */ (target).scaleTo(contentRect.width);
  }
});

/** A figure: it scales to its container, takes the page's colours, and draws its charts with Plotly. */
export class FigureElement extends OutputElement {
  #drawnIn = "";

  /** @returns {HTMLElement | null} */
  get plot() {
    return this.querySelector(".fx-plot");
  }

  connectedCallback() {
    super.connectedCallback();
    figureSizes.observe(this);
    drawSoon(this);
  }

  disconnectedCallback() {
    figureSizes.unobserve(this);
    waiting.delete(this);

    // Plotly keeps listeners on the window. A figure that is only being moved is back before this runs.
    queueMicrotask(() => {
      if (!this.isConnected && this.plot?.firstChild) {
        plotly()?.purge(this.plot);
        this.#drawnIn = "";
      }
    });
  }

  start() {
    if (this.plot && "linked" in this.dataset) {
      linkHover(this, this.plot);
    }
    if (this.dataset.hints) {
      showHints(this);
    }
  }

  /** @param {number} width In CSS pixels. */
  scaleTo(width) {
    if (this.plot && width > 0) {
      this.plot.style.transform = `scale(${width / Number(this.style.getPropertyValue("--fx-width"))})`;
    }
  }

  /**
   * Takes over the chart of the figure that this one replaces, since updating a chart is far quicker than making one.
   * @param {Element} fresh The new figure, not yet on the page.
   */
  handPlotTo(fresh) {
    const empty = fresh.querySelector(".fx-plot");
    if (empty && this.plot && !("zooms" in this.dataset)) {
      empty.replaceWith(this.plot);
    }
  }

  draw() {
    waiting.delete(this);
    const theme = themeOf(this);
    const colours = JSON.stringify(theme);
    if (colours === this.#drawnIn || !this.lastElementChild) {
      return;
    }
    this.classList.toggle("fx-dark", theme.dark);
    this.style.setProperty("--fx-paper", theme.paper);
    const plot = this.plot;
    if (plot && !plotly()) {
      return;
    }
    this.#drawnIn = colours;
    if (plot) {
      drawChart(this, plot, theme);
      this.#followZoom(/** @type {import("plotly.js").PlotlyHTMLElement} */ (plot));
    }
  }

  /**
   * Symbols and labels are drawn for the whole range, so they are hidden while the chart is zoomed.
   * @param {import("plotly.js").PlotlyHTMLElement} plot
   */
  #followZoom(plot) {
    if ("zooms" in this.dataset) {
      const whole = String(plot.layout.xaxis?.range);
      this.classList.remove("fx-zoomed");
      plot.removeAllListeners("plotly_relayout");
      plot.on("plotly_relayout", () => this.classList.toggle("fx-zoomed", String(plot.layout.xaxis?.range) !== whole));
    }
  }
}

/** @param {FigureElement} figure */
function drawSoon(figure) {
  waiting.add(figure);
  drawingTimer ||= window.setTimeout(drawNext);
}

// One chart a turn, those in view first, so that a long lesson never locks the page.
function drawNext() {
  drawingTimer = 0;
  const inView = (/** @type {FigureElement} */ figure) => {
    const { top, bottom } = figure.getBoundingClientRect();
    return bottom > 0 && top < innerHeight;
  };
  const charts = [...waiting].filter((figure) => figure.plot);
  const next = charts.find(inView) ?? charts[0];
  for (const figure of [...waiting].filter((other) => other === next || !other.plot)) {
    figure.draw();
  }
  if (waiting.size > 0) {
    drawingTimer = window.setTimeout(drawNext);
  }
}

/** @param {ParentNode} parent */
export function figuresIn(parent) {
  return /** @type {FigureElement[]} */ ([...parent.querySelectorAll("fx-figure")]);
}

customElements.define("fx-figure", FigureElement);
onThemeChange(() => figuresIn(document).forEach(drawSoon));
window.addEventListener("fx-plotly", () => figuresIn(document).forEach(drawSoon));
document.addEventListener("DOMContentLoaded", () => figuresIn(document).forEach(drawSoon));
window.addEventListener("beforeprint", () => figuresIn(document).forEach((figure) => figure.draw()));
