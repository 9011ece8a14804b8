/** The id that a URL's hash names. A malformed escape is taken as it is typed. */
export function idInHash(hash: string): string {
  try {
    return decodeURIComponent(hash.slice(1));
  } catch {
    return hash.slice(1);
  }
}

/** Looks only in `scope`, since a clone has the same ids as its original. */
export const elementById = (scope: ParentNode, id: string): HTMLElement | null =>
  id ? scope.querySelector(`#${CSS.escape(id)},a[name=${CSS.escape(id)}]`) : null;

/** An id made of `label` that nothing in the document has. */
export function freeId(label: string): string {
  // As a literal, this would load Unicode's tables while the script is parsed, which takes milliseconds.
  const words = new RegExp('[\\p{L}\\p{M}\\p{N}]+', 'gu');
  const slug = label.toLowerCase().match(words)?.join('-') ?? 'tab';
  let id = slug;
  for (let count = 2; document.getElementById(id); count++) id = `${slug}-${count}`;
  return id;
}
