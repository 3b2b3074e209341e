import { find, make } from "./dom.js";

/** Lists the lesson's sections in the margin. */
export function drawOutline() {
  const headings = [...document.querySelectorAll("#cells .prose > h2[data-anchor]")];
  const links = headings.map((heading) => {
    const link = make("a", { href: `#${heading.getAttribute("data-anchor")}` }, ...heading.cloneNode(true).childNodes);
    link.addEventListener("click", () => goTo(heading));
    return link;
  });
  find("#outline").replaceChildren(...links);
}

/** Goes to the heading that the address names. */
export function followAnchor() {
  const headings = [...document.querySelectorAll("#cells [data-anchor]")];
  const named = headings.find((heading) => `#${encodeURIComponent(heading.getAttribute("data-anchor") ?? "")}` === location.hash);
  if (named) {
    goTo(named);
  }
}

/** @param {Element} heading */
function goTo(heading) {
  /** @type {HTMLElement | null} */ (heading.closest(".cell"))?.focus({ preventScroll: true });
  heading.scrollIntoView();
}
