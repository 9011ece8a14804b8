// Keeps what is about to change from being painted. An animation does it with no write to the DOM, and ends by itself.

const LONGEST_MS = 3000;

/** For each thing that is waited for, the elements that are hidden meanwhile. */
const veils = new WeakMap<Element, Map<Element, Animation>>();

/** Hides `element` until `awaited` is unveiled, unless it has the focus, which it would lose. */
export function veil(awaited: Element, element = awaited): void {
  const its = veils.get(awaited) ?? new Map<Element, Animation>();
  veils.set(awaited, its);
  if (!its.has(element) && !element.matches(':focus-within'))
    its.set(element, element.animate({ visibility: ['hidden', 'hidden'], opacity: [0, 0] }, LONGEST_MS));
}

export function unveil(awaited: Element): void {
  for (const animation of veils.get(awaited)?.values() ?? []) animation.cancel();
  veils.delete(awaited);
}
