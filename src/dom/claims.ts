// Nodes that the expander has dealt with, so that nothing is expanded twice.

/** Why some nodes are left alone. It covers an element's attributes, but not its children. */
export interface Claim {
  readonly reason: 'escaped' | 'failed' | 'waiting' | 'written';
  isOver?: boolean;
}

const claims = new WeakMap<Node, Claim>();
const failures = new Map<string, Claim>();
const settledAttributes = new WeakMap<Node, Set<string>>();

export function claim(nodes: Iterable<Node>, its: Claim): void {
  for (const node of nodes) claims.set(node, its);
}

export function claimOn(node: Node): Claim | undefined {
  const its = claims.get(node);
  return its?.isOver ? undefined : its;
}

/** The claim on all failed calls of a tag. */
export function failureOf(name: string): Claim {
  if (!failures.has(name)) failures.set(name, { reason: 'failed' });
  return failures.get(name)!;
}

/** Lets the failed calls of a tag run again, now that it has another handler. */
export function forgive(name: string): void {
  failureOf(name).isOver = true;
  failures.delete(name);
}

export function settleAttribute(element: Node, name: string): void {
  settledAttributes.set(element, (settledAttributes.get(element) ?? new Set<string>()).add(name));
}

export const isSettledAttribute = (element: Node, name: string): boolean =>
  !!settledAttributes.get(element)?.has(name);
