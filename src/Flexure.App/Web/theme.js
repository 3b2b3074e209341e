// Not a module, so that it runs before the first paint.
(() => {
  const key = "flexure-theme";
  const system = matchMedia("(prefers-color-scheme: dark)");

  /** @param {string | null} chosen */
  function apply(chosen) {
    document.documentElement.dataset.theme = chosen ?? (system.matches ? "dark" : "light");
    dispatchEvent(new Event("fx-theme"));
  }

  function remembered() {
    try {
      return localStorage.getItem(key);
    } catch {
      return null;
    }
  }

  apply(remembered());
  system.addEventListener("change", () => apply(remembered()));
  addEventListener("click", (event) => {
    if (event.target instanceof Element && event.target.id === "theme") {
      const other = document.documentElement.dataset.theme === "dark" ? "light" : "dark";
      apply(other);
      localStorage.setItem(key, other);
    }
  });
})();
