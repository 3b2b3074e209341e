/** @typedef {import("./theme.js").Theme} Theme */

/** @typedef {typeof import("plotly.js") & { Fx: { hover: Function, unhover: Function } }} PlotlyLibrary */

/** @type {WeakMap<HTMLElement, string>} The layout that each chart was last given. */
const drawnAxes = new WeakMap();

/** @returns {PlotlyLibrary | undefined} Undefined until plotly.js has loaded. */
export function plotly() {
  return /** @type {{ Plotly?: PlotlyLibrary }} */ (/** @type {unknown} */ (window)).Plotly;
}

/**
 * Draws a figure's charts in the colours of the page.
 * @param {HTMLElement} figure
 * @param {HTMLElement} plot
 * @param {Theme} theme
 */
export function drawChart(figure, plot, theme) {
  const { data, layout } = JSON.parse(figure.dataset.chart ?? "{}");
  const style = getComputedStyle(figure);
  const size = { width: Number(style.getPropertyValue("--fx-width")), height: Number(style.getPropertyValue("--fx-height")) };
  const config = { displayModeBar: false, showTips: false, typesetMath: false, doubleClick: /** @type {const} */ ("reset") };
  if ("own" in figure.dataset) {
    return plotly()?.react(plot, data, { ...layout, ...size }, { displaylogo: false });
  }

  const ink = (/** @type {string} */ name) => (name === "plain" ? theme.text : style.getPropertyValue(`--fx-${name}`).trim());
  for (const trace of data) {
    const colour = ink(trace.meta);
    trace.line.color = colour;
    trace.marker = { color: colour, size: trace.x.length > 150 ? 4 : 7 };
    trace.fillcolor = tint(colour);
    trace.hoverlabel = { bordercolor: colour };
  }

  // Dragging on a touch screen must scroll the page.
  const zooms = "zooms" in figure.dataset && matchMedia("(pointer: fine)").matches;
  for (const name of Object.keys(layout).filter((key) => /^[xy]axis/.test(key))) {
    Object.assign(layout[name], {
      fixedrange: !zooms || name.startsWith("y"),
      gridcolor: "rgba(128, 128, 128, 0.16)",
      zerolinecolor: ink("grey"),
      zerolinewidth: 1,
      zeroline: !startsAtZero(layout[name].range) || name.startsWith("y"),
      showline: true,
      linecolor: "rgba(128, 128, 128, 0.55)",
      ticks: "outside",
      ticklen: 4,
      tickcolor: "rgba(128, 128, 128, 0.55)",
      tickangle: 0,
      exponentformat: "power",
      minexponent: 5,
      ...(layout[name].type === "log" ? logTicks(layout[name].range) : {}),
    });
  }

  const font = { family: style.fontFamily, size: 14, color: theme.text };
  Object.assign(layout, size, {
    margin: { l: 0, r: 0, t: 0, b: 0, autoexpand: false },
    paper_bgcolor: "rgba(0, 0, 0, 0)",
    plot_bgcolor: "rgba(0, 0, 0, 0)",
    font: { ...font, size: 13 },
    hoverlabel: { font, bgcolor: theme.paper },
    hoverdistance: "linked" in figure.dataset ? 60 : 20,
    showlegend: false,
    dragmode: zooms ? "zoom" : false,
  });

  // An instant transition redraws the curves alone, which is all that changes between a slider's frames.
  const axes = JSON.stringify(layout);
  if (plot.firstChild && drawnAxes.get(plot) === axes && !zooms) {
    layout.transition = { duration: 0 };
  }
  drawnAxes.set(plot, axes);
  return plotly()?.react(plot, data, layout, config);
}

/** @param {[number, number]} range There a zero line would only double the axis beside it. */
function startsAtZero([from, to]) {
  return Math.abs(from) < 0.08 * Math.abs(to - from);
}

/** @param {string} colour As #rrggbb or rgb(r, g, b). */
function tint(colour) {
  const parts = colour.startsWith("#") ? [1, 3, 5].map((i) => parseInt(colour.slice(i, i + 2), 16)) : (colour.match(/[\d.]+/g) ?? []).slice(0, 3);
  return `rgba(${parts.join(", ")}, 0.2)`;
}

/**
 * Plotly writes the 20 of a logarithmic axis as a small 2, which students misread.
 * @param {[number, number]} range
 */
function logTicks(range) {
  const [low, high] = [Math.min(...range), Math.max(...range)];
  const tickvals = [];
  for (let power = Math.floor(low); power <= high; power += Math.ceil((high - low) / 8)) {
    tickvals.push(...(high - low > 3.5 ? [1] : high - low > 0.9 ? [1, 2, 5] : [1, 1.5, 2, 3, 4, 5, 6, 8]).map((digit) => Number(`${digit}e${power}`)));
  }
  return { tickvals, ticktext: tickvals.map(tickText) };
}

/** @param {number} value */
function tickText(value) {
  const [digits, power] = value.toExponential().split("e");
  return value >= 1e-4 && value < 1e6 ? String(value) : `${digits === "1" ? "" : `${digits}×`}10<sup>${power.replace("+", "").replace("-", "−")}</sup>`;
}
