/** `node` and every node inside it, each before its children. */
export function* nodesIn(node) {
  if (node?.type) yield node;
  for (const child of Object.values(node ?? {})) if (typeof child === 'object') yield* nodesIn(child);
}
