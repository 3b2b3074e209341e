import { Drafts } from "./drafts.js";
import { ask, dismiss, notify } from "./messages.js";
import * as server from "./server.js";

/** @import { Notebook } from "./notebook.js" */

/** @param {server.CellData[]} cells */
const contentOf = (cells) => JSON.stringify(cells.map(({ kind, source }) => [kind, source]));

/** Keeps the notebook, its file and its draft in step. It fires "change" after a save. */
export class Saving extends EventTarget {
  #notebook;
  #drafts;
  #version;
  #saved;
  #draftIsKept = true;
  /** @type {Promise<unknown>} */
  #lastSave = Promise.resolve();

  /**
   * Loads the notebook from the file, or from the draft if there is one.
   * @param {Notebook} notebook
   * @param {server.Opened} opened
   */
  constructor(notebook, opened) {
    super();
    this.#notebook = notebook;
    this.#drafts = new Drafts(opened.path);
    this.#version = opened.version;
    this.#saved = contentOf(opened.cells);

    const draft = this.#drafts.read();
    if (draft && contentOf(draft.cells) !== this.#saved) {
      this.#recover(draft, opened);
    } else {
      this.#drafts.clear();
      notebook.load(opened.cells);
    }
    notebook.addEventListener("change", () => this.#keepDraft());
    addEventListener("beforeunload", (event) => this.#draftIsKept || event.preventDefault());
  }

  get isEdited() {
    return contentOf(this.#notebook.data) !== this.#saved;
  }

  /** One at a time, or a second press would take the first for someone else's change. */
  save() {
    const save = () => this.#saveOver(this.#version);
    return (this.#lastSave = this.#lastSave.then(save, save));
  }

  async saveCopy() {
    const name = await this.#writeCopy();
    notify("copy", `Saved a copy as ${name}.`, { "Open it": () => location.assign(server.addressOf(name)) });
  }

  async discard() {
    if (await ask("Discard your unsaved edits?", "The notebook goes back to what is in its file.", { discard: "Discard" })) {
      this.#leaveFor(server.notebookName);
    }
  }

  async restore() {
    const choice = await ask("Restore the original lesson?", "This replaces your version with the one that came with Flexure.", {
      keep: "Keep mine as a copy, and restore",
      restore: "Restore",
    });
    if (!choice) {
      return;
    }
    if (choice === "keep") {
      await this.#writeCopy();
    }
    let outcome = await server.restore(this.#version);
    while (outcome.conflict) {
      if (!(await ask("The file has changed on disk", "Restoring would replace changes that this page has not seen.", { restore: "Restore anyway" }))) {
        return;
      }
      outcome = await server.restore(outcome.version);
    }
    this.#leaveFor(server.notebookName);
  }

  /**
   * @param {string} version
   * @returns {Promise<void>}
   */
  async #saveOver(version) {
    const cells = this.#notebook.data;
    const outcome = await server.save(cells, version);
    if (outcome.conflict) {
      return this.#settleConflict(outcome.version);
    }
    this.#version = outcome.version;
    this.#saved = contentOf(cells);
    this.#keepDraft();
    dismiss("draft");
    dismiss("problem");
    this.dispatchEvent(new Event("change"));
  }

  /** @param {string} versionOnDisk */
  async #settleConflict(versionOnDisk) {
    const choice = await ask("The file has changed on disk", `Something else changed or deleted ${server.notebookName} after you opened it. Nothing has been saved yet.`, {
      copy: "Save mine as a copy",
      overwrite: "Overwrite the file",
      reload: "Discard mine",
    });
    if (choice === "overwrite") {
      await this.#saveOver(versionOnDisk);
    } else if (choice) {
      this.#leaveFor(choice === "copy" ? await this.#writeCopy() : server.notebookName);
    }
  }

  #writeCopy() {
    return server.create(server.notebookName.replace(/(-copy(-\d+)?)?(\.\w+)$/, "-copy$3"), this.#notebook.data);
  }

  /** @param {string} name */
  #leaveFor(name) {
    this.#drafts.clear();
    this.#draftIsKept = true;
    location.assign(server.addressOf(name));
  }

  /**
   * @param {import("./drafts.js").Draft} draft
   * @param {server.Opened} opened
   */
  #recover(draft, opened) {
    const unchanged = new Map(opened.cells.map((cell) => [contentOf([cell]), cell]));
    this.#notebook.load(draft.cells.map(({ kind, source }) => unchanged.get(contentOf([{ kind, source }])) ?? { kind, source }));
    this.#version = draft.version;
    const changed = draft.version === opened.version ? "" : " The file has changed on disk since you made them.";
    notify("draft", `Your unsaved edits are back.${changed}`, { "Discard them": () => this.discard() });
  }

  #keepDraft() {
    if (this.isEdited) {
      this.#draftIsKept = this.#drafts.write({ version: this.#version, cells: this.#notebook.data });
    } else {
      this.#drafts.clear();
      this.#draftIsKept = true;
    }
  }
}
