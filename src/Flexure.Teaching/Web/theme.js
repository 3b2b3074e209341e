/**
 * @typedef {object} Theme
 * @property {boolean} dark
 * @property {string} text
 * @property {string} paper
 */

let printing = false;

/** @param {string} colour A computed CSS colour. */
function isLight(colour) {
  const [red = 0, green = 0, blue = 0] = (colour.match(/[\d.]+/g) ?? []).map(Number);
  if (colour.startsWith("ok")) {
    return red > 0.6;
  }
  return 0.3 * red + 0.6 * green + 0.1 * blue > (colour.startsWith("rgb") ? 140 : 0.55);
}

/**
 * Hosts name their themes differently, so the theme is read from the colours that an element inherits.
 * @param {HTMLElement} element
 * @returns {Theme}
 */
export function themeOf(element) {
  if (printing) {
    return { dark: false, text: "#111", paper: "#fff" };
  }
  const text = getComputedStyle(element.parentElement ?? element).color;
  const dark = isLight(text);
  for (let parent = element.parentElement; parent; parent = parent.parentElement) {
    const background = getComputedStyle(parent).backgroundColor;
    if (background.startsWith("rgb(")) {
      return { dark, text, paper: background };
    }
  }
  return { dark, text, paper: dark ? "#1e1e1e" : "#fff" };
}

/** @param {() => void} listener Called when the host may have changed its colours. */
export function onThemeChange(listener) {
  window.addEventListener("fx-theme", listener);
  matchMedia("(prefers-color-scheme: dark)").addEventListener("change", listener);
  const observer = new MutationObserver(listener);
  const watched = { attributeFilter: ["class", "data-theme", "data-jp-theme-light", "data-vscode-theme-kind"] };
  observer.observe(document.documentElement, watched);
  if (document.body) {
    observer.observe(document.body, watched);
  }
  for (const name of ["beforeprint", "afterprint"]) {
    window.addEventListener(name, () => {
      printing = name === "beforeprint";
      listener();
    });
  }
}
