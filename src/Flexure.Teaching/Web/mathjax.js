// Jupyter's MathJax 2 would set our MathML a second time, slowly and with other line breaks. It has no class that
// makes it pass over MathML, as it has for LaTeX.

/**
 * @typedef {object} MathJax2
 * @property {{ Register: { StartupHook: (signal: string, then: () => void) => void } }} [Hub]
 * @property {{ mml2jax?: { ProcessMathArray: (formulae: Element[]) => void } }} Extension
 */

export const mathJax = /** @type {{ MathJax?: MathJax2 }} */ (/** @type {unknown} */ (window)).MathJax;

mathJax?.Hub?.Register.StartupHook("End Extensions", () => {
  const reader = mathJax.Extension.mml2jax;
  if (reader) {
    const process = reader.ProcessMathArray.bind(reader);
    reader.ProcessMathArray = (formulae) => process(formulae.filter((formula) => !formula.closest(".fx")));
  }
});
