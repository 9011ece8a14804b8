// Keeps a tip beside its term and inside the window, which CSS cannot do in every browser that we serve.
import { autoUpdate, computePosition, flip, inline, offset, shift, size, type Side } from '@floating-ui/dom';

const MARGIN = { padding: 8 };

/** Places `tip` now, and whenever the page moves. Gives a function that ends this. */
export function placeTip(term: HTMLElement, tip: HTMLElement, placement: Side): () => void {
  const middleware = [
    inline(),
    offset(6),
    flip({ ...MARGIN, crossAxis: false, fallbackAxisSideDirection: 'end' }),
    shift(MARGIN),
    size({ ...MARGIN, apply: ({ availableHeight }) => void (tip.style.maxHeight = `${availableHeight}px`) }),
  ];
  async function place(): Promise<void> {
    const { x, y } = await computePosition(term, tip, { placement, strategy: 'fixed', middleware });
    tip.style.inset = `${y}px auto auto ${x}px`;
  }
  tip.style.position = 'fixed';
  const stop = autoUpdate(term, tip, () => void place());
  return () => {
    stop();
    tip.style.cssText = '';
  };
}
