import { find, make } from "./dom.js";

/**
 * Shows a line under the toolbar, in place of any earlier one on the same topic.
 * @param {string} topic
 * @param {string} text
 * @param {Record<string, () => unknown>} [actions] Buttons, by their labels.
 */
export function notify(topic, text, actions = {}) {
  dismiss(topic);
  const notice = make("div", { className: "notice", id: `notice-${topic}` }, make("span", {}, text));
  for (const [label, action] of Object.entries({ ...actions, Dismiss: () => {} })) {
    const onclick = () => {
      notice.remove();
      action();
    };
    notice.append(make("button", { onclick }, label));
  }
  find("#notices").append(notice);
}

/** @param {string} topic */
export function dismiss(topic) {
  find(`#notices > #notice-${topic}`)?.remove();
}

/**
 * Asks in a dialog. The first choice has the focus, so it should be one that loses nothing.
 * @template {string} Choice
 * @param {string} title
 * @param {string} text
 * @param {Record<Choice, string>} choices Their labels.
 * @returns {Promise<Choice | "">} Empty if the reader cancels.
 */
export function ask(title, text, choices) {
  const dialog = /** @type {HTMLDialogElement} */ (find("dialog#question"));
  find("h2", dialog).textContent = title;
  find("p", dialog).textContent = text;
  const buttons = Object.entries({ ...choices, "": "Cancel" }).map(([choice, label]) => make("button", { onclick: () => dialog.close(choice) }, label));
  find(".choices", dialog).replaceChildren(...buttons);
  dialog.returnValue = "";
  dialog.showModal();
  return new Promise((resolve) => dialog.addEventListener("close", () => resolve(/** @type {Choice} */ (dialog.returnValue)), { once: true }));
}
