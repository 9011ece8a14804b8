const written = new WeakSet<Node>();

/** Keeps the expander out of `node` and all inside it, for good: a handler or a widget wrote it. */
export const markWritten = (node: Node): void => void written.add(node);

export const isWritten = (node: Node): boolean => written.has(node);
