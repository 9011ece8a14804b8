import { isPageReady } from '../browser/parsing.js';

/**
 * Gives a function that has `work` done soon, once for any number of calls. While the page loads, that is just before
 * the next paint, so that the scripts after ours can register tags first.
 */
export function oncePerTurn(work: () => void): () => void {
  // Each kind of turn is asked for apart: a hidden tab gets no frames, and later work must not wait for one.
  const asked = new Set<unknown>();
  return () => {
    const turn = isPageReady() ? queueMicrotask : requestAnimationFrame;
    if (asked.has(turn)) return;
    asked.add(turn);
    turn(() => {
      asked.delete(turn);
      work();
    });
  };
}
