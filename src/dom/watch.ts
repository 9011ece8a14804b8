// Notices changes to a page, at a cost that a busy page does not feel.

/** Past this many changes at once, one search of the page is quicker than one for each. */
const FEW = 32;

/**
 * Calls `found` with each element that matches `selector`: now, when it is added, and when its children change.
 */
export function watchFor(selector: string, found: (element: Element) => void): void {
  const search = (root: ParentNode) => root.querySelectorAll(selector).forEach(found);
  search(document);
  new MutationObserver((records) => {
    if (records.length > FEW) return search(document);
    for (const { target, addedNodes } of records) {
      for (const node of [target, ...addedNodes]) {
        if (!(node instanceof Element)) continue;
        if (node.matches(selector)) found(node);
        if (node !== target) search(node);
      }
    }
  }).observe(document, { childList: true, subtree: true });
}

const hasBracket = (node: Node) =>
  /[[\]]/.test(node instanceof Element ? node.outerHTML : (node.nodeValue ?? ''));

/**
 * Calls `changed` once when `scope` gets text with a bracket. The watch ends there, so that the expander's own
 * writes cost nothing. Returns what ends it sooner.
 */
export function watchBrackets(scope: Element, changed: () => void): () => void {
  const observer = new MutationObserver((records) => {
    const isNews = ({ type, target, addedNodes }: MutationRecord) =>
      type === 'characterData' ? hasBracket(target) : Array.prototype.some.call(addedNodes, hasBracket);
    if (records.length <= FEW * FEW && !records.some(isNews)) return;
    observer.disconnect();
    changed();
  });
  observer.observe(scope, { childList: true, characterData: true, subtree: true });
  return () => observer.disconnect();
}
