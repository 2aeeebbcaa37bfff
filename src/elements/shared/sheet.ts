/** The styles of an element that has no Lit. The sheet is made when first asked for, so never on a server. */
export function css([text]: TemplateStringsArray): () => CSSStyleSheet {
  let sheet: CSSStyleSheet | undefined;
  return () => {
    if (!sheet) {
      sheet = new CSSStyleSheet();
      sheet.replaceSync(text!);
    }
    return sheet;
  };
}
