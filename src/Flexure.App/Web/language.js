import { Cell } from "./cell.js";

/** @import { editor, IPosition } from "monaco-editor" */
/** @import { Monaco } from "./editor.js" */
/** @import { Runner } from "./runner.js" */

const pauseBeforeChecking = 600;

/**
 * Gives the editors the kernel's completions, hover help, signatures and squiggles.
 * @param {Monaco} monaco
 * @param {Runner} runner
 */
export function offerLanguageHelp(monaco, runner) {
  /** @type {(verb: string, model: editor.ITextModel, at: IPosition) => Promise<any[]>} */
  const ask = async (verb, model, at) => (await runner.ask({ verb, code: model.getValue(), line: at.lineNumber - 1, column: at.column - 1 })) ?? [];
  const kinds = monaco.languages.CompletionItemKind;

  monaco.languages.registerCompletionItemProvider("csharp", {
    triggerCharacters: ["."],
    async provideCompletionItems(model, at) {
      // Monaco reads "30.kN" as one word.
      const before = model.getLineContent(at.lineNumber).slice(0, at.column - 1);
      const typed = /[\p{L}\p{N}_]*$/u.exec(before)?.[0] ?? "";
      const range = new monaco.Range(at.lineNumber, at.column - typed.length, at.lineNumber, at.column);
      const items = /^\d/.test(typed) ? [] : await ask("complete", model, at);
      return {
        suggestions: items.map((item) => ({
          ...item,
          range,
          kind: Reflect.get(kinds, item.kind) ?? (item.kind === "ExtensionMethod" ? kinds.Method : kinds.Variable),
          insertText: item.insertText ?? item.label,
          insertTextRules: item.insertText?.includes("$1") ? monaco.languages.CompletionItemInsertTextRule.InsertAsSnippet : undefined,
          command: item.insertText?.endsWith("($1)") ? { id: "editor.action.triggerParameterHints", title: "" } : undefined,
        })),
      };
    },
  });

  monaco.languages.registerHoverProvider("csharp", {
    provideHover: async (model, at) => ({ contents: (await ask("hover", model, at)).map((value) => ({ value })) }),
  });

  monaco.languages.registerSignatureHelpProvider("csharp", {
    signatureHelpTriggerCharacters: ["(", ","],
    async provideSignatureHelp(model, at) {
      const [value] = await ask("signature", model, at);
      return value?.signatures.length ? { value, dispose() {} } : null;
    },
  });

  /** @param {Cell} cell */
  async function check(cell) {
    const model = (await cell.editor()).getModel();
    const code = cell.source;

    // Until the cells above have run, every name that they declare would be underlined.
    const found = code !== cell.ran?.source && runner.isReadyFor(cell) ? await runner.ask({ verb: "diagnose", code }) : [];
    if (model && code === cell.source) {
      const { Error, Warning } = monaco.MarkerSeverity;
      monaco.editor.setModelMarkers(model, "compiler", (found ?? []).map((marker) => ({ ...marker, severity: marker.isError ? Error : Warning })));
    }
  }

  let timer = 0;
  addEventListener("cell-edited", (event) => {
    const cell = Cell.holding(event.target);
    if (cell?.isCode) {
      clearTimeout(timer);
      timer = setTimeout(check, pauseBeforeChecking, cell);
    }
  });
}
