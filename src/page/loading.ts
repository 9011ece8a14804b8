// How far the page has loaded.

/** Whether all of `element` has arrived: the parser has gone past it, or has ended. */
export function isComplete(element: Element): boolean {
  if (document.readyState !== 'loading' || !document.contains(element)) return true;
  for (let node: Node | null = element; node; node = node.parentNode) if (node.nextSibling) return true;
  return false;
}

/** Resolves when the page's HTML has arrived and its deferred scripts have run. */
export const parsed = (): Promise<unknown> =>
  new Promise((resolve) => {
    if (document.readyState === 'complete') resolve(undefined);
    document.addEventListener('DOMContentLoaded', resolve);
    addEventListener('load', resolve);
  });
