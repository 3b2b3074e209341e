// The search page: finds the sections that hold every word typed, best first.
(() => {
  "use strict";

  const mostResults = 50;
  const excerptLength = 220;

  const box = /** @type {HTMLInputElement} */ (document.querySelector("input[name=q]"));
  const found = /** @type {HTMLElement} */ (document.getElementById("book_found"));
  const results = /** @type {HTMLElement} */ (document.getElementById("book_results"));

  /**
   * Drops case, accents and the kind of quote or dash. The length is kept, so positions hold in the original.
   * @param {string} text
   */
  const fold = (text) =>
    text
      .replace(/[‘’]/g, "'")
      .replace(/[-–—]/g, " ")
      .replace(/[^ -@[-~]/g, (letter) => letter.normalize("NFD").toLowerCase()[0]);

  const sections = bookIndex.map((entry) => ({
    entry,
    lesson: fold(entry.lesson),
    heading: fold(entry.heading),
    text: fold(entry.text),
  }));

  /**
   * Zero unless every word is there.
   * @param {(typeof sections)[number]} section
   * @param {string[]} words
   */
  function score({ lesson, heading, text }, words) {
    const phrase = words.join(" ");
    const scores = words.map(
      (word) => (heading.includes(word) ? 10 : 0) + (lesson.includes(word) ? 2 : 0) + Math.min(text.split(word).length - 1, 5),
    );
    const bonus = (heading.includes(phrase) ? 20 : 0) + (text.includes(phrase) ? 5 : 0);
    return scores.includes(0) ? 0 : scores.reduce((sum, each) => sum + each, bonus);
  }

  /**
   * @param {string} name
   * @param {...(string | Node)} children
   */
  function element(name, ...children) {
    const made = document.createElement(name);
    made.append(...children);
    return made;
  }

  /**
   * The text around the first match, with the words marked.
   * @param {(typeof sections)[number]} section
   * @param {string[]} words
   */
  function excerpt({ entry, text }, words) {
    const first = [words.join(" "), ...words].map((word) => text.indexOf(word)).find((at) => at >= 0) ?? 0;
    const start = first < 60 ? 0 : text.lastIndexOf(" ", first - 60) + 1;
    const end = text.includes(" ", start + excerptLength) ? text.indexOf(" ", start + excerptLength) : text.length;
    const paragraph = element("p", start > 0 ? "… " : "");
    for (let at = start; at < end; ) {
      const word = words.find((each) => text.startsWith(each, at));
      const piece = entry.text.slice(at, (at += word?.length ?? 1));
      paragraph.append(word ? element("mark", piece) : piece);
    }
    paragraph.append(end < text.length ? " …" : "");
    paragraph.normalize();
    return paragraph;
  }

  function search() {
    const words = fold(box.value).split(" ").filter(Boolean);
    const matches = (words.length > 0 ? sections : [])
      .map((section) => ({ section, score: score(section, words) }))
      .filter((match) => match.score > 0)
      .sort((a, b) => b.score - a.score);

    results.replaceChildren(
      ...matches.slice(0, mostResults).map(({ section }) => {
        const link = element("a", section.entry.heading || section.entry.lesson);
        link.setAttribute("href", section.entry.address);
        return element("li", link, " ", element("small", section.entry.lesson), excerpt(section, words));
      }),
    );

    const count = matches.length === 1 ? "One section matches" : `${matches.length || "No"} sections match`;
    const cut = matches.length > mostResults ? ` The best ${mostResults} are shown.` : "";
    found.textContent = words.length > 0 ? `${count} “${box.value.trim()}”.${cut}` : "Type a word or two in the box above.";
  }

  box.value = new URLSearchParams(location.search).get("q") ?? "";
  box.addEventListener("input", search);
  box.focus();
  search();
})();
