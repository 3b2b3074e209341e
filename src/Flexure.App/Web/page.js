import { bindCommands } from "./commands.js";
import { enable, find, loadScript, messageOf } from "./dom.js";
import { loadMonaco, monacoLoaded } from "./editor.js";
import { offerLanguageHelp } from "./language.js";
import { dismiss, notify } from "./messages.js";
import { Notebook } from "./notebook.js";
import { drawOutline, followAnchor } from "./outline.js";
import { Runner } from "./runner.js";
import { Saving } from "./saving.js";
import { assets, open } from "./server.js";
import { Slides } from "./slides.js";
import { markStale } from "./staleness.js";

async function start() {
  const opened = await open();
  const notebook = new Notebook();
  const saving = new Saving(notebook, opened);
  const runner = new Runner(notebook);
  bindCommands(notebook, runner, saving, new Slides(runner));
  find('[data-command="restore"]').hidden = !opened.shipped;

  const refresh = () => showState(notebook, runner, saving);
  [notebook, runner, saving].forEach((source) => source.addEventListener("change", refresh));
  runner.addEventListener("change", () => reportHalt(notebook, runner));
  notebook.addEventListener("change", drawOutline);
  addEventListener("hashchange", followAnchor);
  refresh();

  if (opened.trusted && !saving.isEdited) {
    runner.runAll();
  } else if (notebook.cells.some((cell) => cell.isCode)) {
    notify("waiting", "Nothing has run yet. A notebook's code can do anything you can on this computer, so run it only if you trust it.", {
      "Run it": () => runner.runAll(),
    });
  }

  await Promise.all(notebook.cells.filter((cell) => cell.isText).map((cell) => cell.typeset()));
  drawOutline();
  followAnchor();

  // The text is painted first. The two large scripts load while the kernel is at work.
  monacoLoaded.then((monaco) => offerLanguageHelp(monaco, runner));
  await loadScript(`${assets}/plotly.js`);
  await loadMonaco();
}

/**
 * @param {Notebook} notebook
 * @param {Runner} runner
 * @param {Saving} saving
 */
function showState(notebook, runner, saving) {
  const { isEdited } = saving;
  const left = runner.waiting > 0 ? `, ${runner.waiting} to go` : "";
  find("#status").textContent = runner.running ? `Running${left}` : isEdited ? "Unsaved edits" : "Saved";
  document.body.dataset.kernel = runner.running ? "busy" : "idle";
  enable("stop", Boolean(runner.running));
  enable("undo", notebook.canUndo);
  enable("discard", isEdited);
  markStale(notebook.cells);
}

/**
 * @param {Notebook} notebook
 * @param {Runner} runner
 */
function reportHalt(notebook, runner) {
  const cell = runner.haltedAt;
  dismiss("waiting");
  dismiss("halted");
  if (cell) {
    const index = notebook.cells.indexOf(cell);
    notify("halted", `Cell ${index + 1} failed, so the cells after it did not run.`, {
      "Show it": () => cell.element.focus(),
      "Run the rest": () => runner.run(notebook.cells.slice(notebook.cells.indexOf(cell) + 1)),
    });
  }
}

start().catch((error) => {
  find("#status").textContent = "";
  notify("problem", messageOf(error));
});
