const scrollSizes = new ResizeObserver((entries) => {
  const overflowing = entries.map(({ target }) => target.scrollWidth > target.clientWidth);
  entries.forEach(({ target }, i) => (overflowing[i] ? target.setAttribute("tabindex", "0") : target.removeAttribute("tabindex")));
});

/** A wide table or equation. It is a tab stop only while it overflows, so that the keyboard can scroll it. */
export class ScrollElement extends HTMLElement {
  connectedCallback() {
    scrollSizes.observe(this);
  }

  disconnectedCallback() {
    scrollSizes.unobserve(this);
  }
}

customElements.define("fx-scroll", ScrollElement);
