type Parent = Node & { moveBefore?(node: Node, before: Node | null): void };

/** Moves `node` into `parent`. Where the browser has `moveBefore`, iframes, focus and animations carry on. */
export function move(parent: Parent, node: Node, before: Node | null = null): void {
  if (parent.moveBefore && parent.isConnected && node.isConnected) parent.moveBefore(node, before);
  else parent.insertBefore(node, before);
}
