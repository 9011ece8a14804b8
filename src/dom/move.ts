type Parent = Node & { moveBefore?(node: Node, before: Node | null): void };

/** The element that has the focus, if `node` is or holds it. */
function focusedIn(node: Node): HTMLElement | undefined {
  let focused = (node.getRootNode() as Partial<DocumentOrShadowRoot>).activeElement;
  if (!focused || !node.contains(focused)) return undefined;
  while (focused.shadowRoot?.activeElement) focused = focused.shadowRoot.activeElement;
  return focused as HTMLElement;
}

/** Moves `node` into `parent`, with the focus. Where the browser has `moveBefore`, iframes and animations carry on too. */
export function move(parent: Parent, node: Node, before: Node | null = null): void {
  if (parent.moveBefore && parent.isConnected && node.isConnected) return parent.moveBefore(node, before);
  const focused = focusedIn(node);
  parent.insertBefore(node, before);
  if (!focused) return;
  const refocus = () => document.activeElement === document.body && focused.focus({ preventScroll: true });
  refocus();
  // Its new place may not be rendered yet.
  requestAnimationFrame(refocus);
}
