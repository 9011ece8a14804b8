const sheets = new Map<string, CSSStyleSheet>();

/** Gives `css` to the document or shadow root that `node` is in, once. A CSP allows adopted sheets. */
export function adoptStyles(node: Node, css: string): void {
  const adopted = (node.getRootNode() as Partial<DocumentOrShadowRoot>).adoptedStyleSheets;
  let sheet = sheets.get(css);
  if (!sheet) {
    sheets.set(css, (sheet = new CSSStyleSheet()));
    sheet.replaceSync(css);
  }
  if (!adopted?.includes(sheet)) adopted?.push(sheet);
}
