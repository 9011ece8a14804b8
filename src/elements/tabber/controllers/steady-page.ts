import type { ReactiveController } from 'lit';
import type { Context } from '../context.js';

/** Keeps the page still when a shorter panel opens. */
export function steadyPage({ selection, view: { frame } }: Context): ReactiveController {
  selection.onChange(() => {
    // Near the end of a page, as in a footer, a page that got shorter would have to scroll back.
    const roomBelow = document.documentElement.scrollHeight - innerHeight - scrollY;
    const needed = scrollY && frame.offsetHeight - roomBelow;
    frame.style.minHeight = needed > 0 ? `${needed}px` : '';
  });
  return {};
}
