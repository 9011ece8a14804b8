import { say } from '../../../words/words.js';
import type { Context, Controller } from '../controller.js';
import { create, isRightToLeft, setAttributes } from '../dom.js';

/** How much of the strip's width one press of a button scrolls. */
const PAGE = 0.6;
/** The room kept beside the open tab, in pixels: for the button, and a glimpse of the next tab. */
const MARGIN = 48;

/** `overflow="scroll"`: a button at each end that has more tabs, and the open tab kept in view. */
export function scroll({ host, selection, view, remeasure }: Context): Controller {
  const { frame, track, tablist, tabs } = view;
  let shown = '';

  function addButton(direction: number): HTMLElement {
    const button = create('button', { part: 'scroll-button', tabindex: -1, hidden: '' });
    button.className = direction < 0 ? 'left' : 'right';
    button.addEventListener('click', () => tablist.scrollBy(direction * PAGE * tablist.clientWidth, 0));
    // The button hides at the end of the strip, and would take the focus with it.
    button.addEventListener('mousedown', (event) => event.preventDefault());
    track.append(button);
    return button;
  }

  const [left, right] = [addButton(-1), addButton(1)];
  tablist.addEventListener('scroll', remeasure);

  /** How far to scroll to bring `tab` clear of the buttons. */
  function distanceTo(tab: Element): number {
    const [box, strip] = [tab.getBoundingClientRect(), tablist.getBoundingClientRect()];
    const margin = Math.min(MARGIN, (strip.width - box.width) / 2);
    return Math.min(0, box.left - strip.left - margin) || Math.max(0, box.right - strip.right + margin);
  }

  return {
    measure() {
      const { scrollLeft, scrollWidth, clientWidth } = tablist;
      const range = frame.matches('.scroll') ? scrollWidth - clientWidth : 0;
      const mirrored = isRightToLeft(host);
      const tab = tablist.querySelector(':focus-visible') ?? tabs[selection.index];
      // The visitor's own scrolling stands until another tab is wanted, or sizes change.
      const wanted = `${tab?.id} ${scrollWidth} ${clientWidth}`;
      const distance = tab && range && wanted !== shown ? distanceTo(tab) : 0;
      const behavior = shown.endsWith(` ${scrollWidth} ${clientWidth}`) ? 'auto' : 'instant';
      const fromLeft = scrollLeft + (mirrored ? range : 0) + (behavior === 'instant' ? distance : 0);
      shown = wanted;

      return () => {
        if (distance) tablist.scrollBy({ left: distance, behavior });
        left.hidden = range < 2 || fromLeft < 1;
        right.hidden = range < 2 || fromLeft > range - 1;
        const [back, forward] = mirrored ? [right, left] : [left, right];
        setAttributes(back, { 'aria-label': say('Earlier tabs') });
        setAttributes(forward, { 'aria-label': say('Later tabs') });
      };
    },
  };
}
