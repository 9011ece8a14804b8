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
