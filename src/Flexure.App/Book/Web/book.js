// Lets the keyboard reach whatever is too wide for the screen, so that it can be scrolled.
(() => {
  "use strict";

  const watcher = new ResizeObserver((entries) => {
    for (const { target } of entries) {
      if (target.scrollWidth > target.clientWidth) {
        target.setAttribute("tabindex", "0");
      } else {
        target.removeAttribute("tabindex");
      }
    }
  });

  for (const element of document.querySelectorAll(".book-code, .book-output, .prose :is(.fx-display-math, table, pre)")) {
    watcher.observe(element);
  }
})();
