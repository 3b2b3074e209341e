import { loadScript } from "./dom.js";
import { assets } from "./server.js";

/** @typedef {typeof import("monaco-editor")} Monaco */
/** @typedef {import("monaco-editor").editor.IStandaloneCodeEditor} Editor */

/** @type {import("monaco-editor").editor.IStandaloneEditorConstructionOptions} */
const options = {
  wordWrap: "on",
  wrappingIndent: "indent",
  lineNumbersMinChars: 3,
  lineDecorationsWidth: 12,
  padding: { top: 10, bottom: 10 },
  minimap: { enabled: false },
  stickyScroll: { enabled: false },
  guides: { indentation: false },
  scrollbar: { vertical: "hidden", horizontal: "hidden", verticalScrollbarSize: 0, handleMouseWheel: false },
  scrollBeyondLastLine: false,
  overviewRulerLanes: 0,
  overviewRulerBorder: false,
  renderLineHighlight: "none",
  occurrencesHighlight: "off",
  folding: false,
  links: false,
  contextmenu: false,
  colorDecorators: false,
  editContext: false,
  fixedOverflowWidgets: true,
  wordBasedSuggestions: "off",
  // Enter after "30.kN" means a new line, and Greek letters are names.
  acceptSuggestionOnEnter: "smart",
  unicodeHighlight: { ambiguousCharacters: false },
  // Tab passes over editors, where it would be trapped. Enter on the cell goes in.
  tabIndex: -1,
};

/** @type {(monaco: Monaco) => void} */
let announce;

/** @type {Promise<Monaco>} Waits for loadMonaco. */
export const monacoLoaded = new Promise((resolve) => (announce = resolve));

export async function loadMonaco() {
  await loadScript(`${assets}/vs/loader.js`);
  const loader = Reflect.get(window, "require");
  loader.config({ paths: { vs: `${location.origin}${assets}/vs` } });
  await new Promise((resolve, reject) => loader(["vs/editor/editor.main"], resolve, reject));

  /** @type {Monaco} */
  const monaco = Reflect.get(window, "monaco");
  applyTheme(monaco);
  addEventListener("fx-theme", () => applyTheme(monaco));
  addEventListener("type-resized", () => monaco.editor.getEditors().forEach((editor) => editor.updateOptions(typeOf(editor.getContainerDomNode()))));
  announce(monaco);
}

/**
 * Replaces the container's text with an editor that grows with its lines.
 * @param {HTMLElement} container
 * @param {string} language
 * @param {string} source
 * @param {(source: string) => void} onEdit
 */
export async function createEditor(container, language, source, onEdit) {
  const monaco = await monacoLoaded;
  const isCode = language === "csharp";
  const model = monaco.editor.createModel(source, isCode || language === "markdown" ? language : "plaintext");
  model.setEOL(monaco.editor.EndOfLineSequence.LF);
  container.style.height = `${container.offsetHeight}px`;
  container.replaceChildren();
  const editor = monaco.editor.create(container, {
    ...options,
    ...typeOf(container),
    model,
    lineNumbers: isCode ? "on" : "off",
    quickSuggestions: isCode,
    ariaLabel: `${isCode ? "Code" : "Text"} editor. Shift+Enter runs it, and Escape leaves it.`,
  });

  const fit = () => {
    if (container.offsetWidth > 0) {
      const height = Math.min(editor.getContentHeight(), 20_000);
      container.style.height = `${height}px`;
      editor.layout({ width: container.clientWidth, height });
    }
  };
  editor.onDidContentSizeChange(fit);
  new ResizeObserver(() => requestAnimationFrame(fit)).observe(container);
  fit();
  editor.onDidChangeModelContent(() => {
    markError(editor);
    onEdit(editor.getValue());
  });
  suggestBelow(monaco, editor);
  editor.addAction({
    id: "leave",
    label: "Leave the editor",
    keybindings: [monaco.KeyCode.Escape],
    precondition: "!suggestWidgetVisible && !parameterHintsVisible && !findWidgetVisible",
    run: () => container.parentElement?.focus({ preventScroll: true }),
  });
  return editor;
}

/**
 * Underlines the line on which a run failed, or clears that mark.
 * @param {Editor} editor
 * @param {import("./kernel.js").CellError} [error]
 */
export async function markError(editor, error) {
  const monaco = await monacoLoaded;
  const model = editor.getModel();
  if (model) {
    const lines = error?.line && error.line <= model.getLineCount() ? [error.line] : [];
    monaco.editor.setModelMarkers(model, "run", lines.map((line) => ({
      severity: monaco.MarkerSeverity.Error,
      message: error?.message ?? "",
      startLineNumber: line,
      endLineNumber: line,
      startColumn: model.getLineFirstNonWhitespaceColumn(line),
      endColumn: model.getLineMaxColumn(line),
    })));
  }
}

/**
 * Monaco takes a scrolled page to have no room below the cursor, and would lay its list over the line being typed.
 * @param {Monaco} monaco
 * @param {Editor} editor
 */
function suggestBelow(monaco, editor) {
  const { BELOW, ABOVE } = monaco.editor.ContentWidgetPositionPreference;
  const add = editor.addContentWidget.bind(editor);
  editor.addContentWidget = (widget) => {
    if (widget.getId() === "editor.widget.suggestWidget") {
      const chosen = widget.getPosition.bind(widget);
      widget.getPosition = () => {
        const position = chosen();
        return position && { ...position, preference: [BELOW, ABOVE] };
      };
    }
    add(widget);
  };
}

/**
 * The style sheet sets the type, for the editor and for the plain text that stands in for it.
 * @param {HTMLElement} container
 */
function typeOf(container) {
  const { fontFamily, fontSize, lineHeight } = getComputedStyle(container);
  return { fontFamily, fontSize: parseFloat(fontSize), lineHeight: Math.round(parseFloat(lineHeight)) };
}

/** @param {Monaco} monaco */
function applyTheme(monaco) {
  const style = getComputedStyle(document.documentElement);
  /** @param {string} name */
  const colour = (name) => style.getPropertyValue(`--${name}`).trim();
  const tokens = { "": "ink", keyword: "accent", number: "number", string: "string", comment: "quiet" };
  monaco.editor.defineTheme("flexure", {
    base: document.documentElement.dataset.theme === "dark" ? "vs-dark" : "vs",
    inherit: false,
    rules: Object.entries(tokens).map(([token, name]) => ({ token, foreground: colour(name) })),
    colors: {
      ...Object.fromEntries([1, 2, 3].map((depth) => [`editorBracketHighlight.foreground${depth}`, colour("ink")])),
      "editor.background": colour("panel"),
      "editor.foreground": colour("ink"),
      "editorLineNumber.foreground": colour("quiet"),
      "editorLineNumber.activeForeground": colour("quiet"),
    },
  });
  monaco.editor.setTheme("flexure");
}
