/** The nearest `lang`, also beyond a shadow root, as a tag that `Intl` takes. WordPress's `de_DE` is one too. */
export function langOf(element: Element): string {
  const marked = element.closest('[lang]');
  const outer = (element.getRootNode() as Partial<ShadowRoot>).host;
  if (!marked && outer) return langOf(outer);
  try {
    return Intl.getCanonicalLocales(marked?.getAttribute('lang')?.trim().replaceAll('_', '-'))[0] ?? 'en';
  } catch {
    return 'en';
  }
}
