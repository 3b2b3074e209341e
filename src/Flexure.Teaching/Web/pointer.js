import { plotly } from "./chart.js";

const HINT_REACH = 22;

/**
 * Reads out every chart of a figure at the pointer's x, and rules a line through them and the sketch above.
 * @param {HTMLElement} figure
 * @param {HTMLElement} plot
 */
export function linkHover(figure, plot) {
  const cursor = document.createElement("div");
  cursor.className = "fx-cursor";
  const leave = () => {
    cursor.remove();
    if (plot.firstChild) {
      plotly()?.Fx.unhover(plot);
    }
  };

  /** @param {MouseEvent} event */
  const follow = (event) => {
    const chart = /** @type {import("plotly.js").PlotlyHTMLElement} */ (plot);
    const { domain, range, type } = chart.layout?.xaxis ?? {};
    if (!domain || !range) {
      return;
    }

    // Plotly's own handler would read out only the chart under the pointer.
    event.stopPropagation();
    const box = figure.getBoundingClientRect();
    const across = (event.clientX - box.left) / box.width;
    const along = (across - domain[0]) / (domain[1] - domain[0]);
    if (along < -0.01 || along > 1.01) {
      leave();
      return;
    }
    const reading = range[0] + along * (range[1] - range[0]);
    const subplots = new Set(chart.data.map((trace) => `x${/** @type {{ yaxis?: string }} */ (trace).yaxis}`));
    plotly()?.Fx.hover(plot, { xval: type === "log" ? 10 ** reading : reading }, [...subplots]);
    cursor.style.left = `${100 * across}%`;
    figure.prepend(cursor);
  };

  figure.addEventListener("mousemove", follow, { capture: true });
  figure.addEventListener("mouseleave", leave);
}

/**
 * Shows the text of the nearest hint on a drawing.
 * @param {HTMLElement} figure
 */
export function showHints(figure) {
  /** @type {[number, number, string][] | undefined} */
  let hints;
  const tip = document.createElement("div");
  tip.className = "fx-tip";
  figure.addEventListener("mouseleave", () => tip.remove());
  figure.addEventListener("mousemove", (event) => {
    hints ??= /** @type {[number, number, string][]} */ (JSON.parse(figure.dataset.hints ?? "[]"));
    const box = figure.getBoundingClientRect();
    const [width, height] = ["--fx-width", "--fx-height"].map((name) => Number(figure.style.getPropertyValue(name)));
    const [x, y] = [((event.clientX - box.left) / box.width) * width, ((event.clientY - box.top) / box.height) * height];
    const distance = (/** @type {[number, number, string]} */ hint) => Math.hypot(hint[0] - x, hint[1] - y);
    const nearest = hints.reduce((best, hint) => (distance(hint) < distance(best) ? hint : best));
    if (distance(nearest) > HINT_REACH) {
      tip.remove();
      return;
    }
    tip.innerHTML = `<span>${nearest[2]}</span>`;
    tip.style.left = `${(100 * nearest[0]) / width}%`;
    tip.style.top = `${(100 * nearest[1]) / height}%`;
    tip.classList.toggle("fx-leftward", nearest[0] > width / 2);
    figure.append(tip);
  });
}
