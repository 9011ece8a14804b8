import type { ReactiveController } from 'lit';
import type { Behaviour } from '../behaviours.js';
import type { Context } from '../context.js';
import styles from './accordion.css?inline';

function create(context: Context): ReactiveController {
  const { host, view, listen } = context;
  let pressed: Element | undefined;

  context.onMeasure(() => {
    const width = host.offsetWidth;
    // With no width it is not rendered, and there is nothing to decide by.
    const collapsed = width ? width < host.collapse : context.collapsed;
    return () => {
      // A long panel that closes above a pressed header can carry it out of the window.
      pressed?.scrollIntoView({ block: 'nearest', behavior: 'instant' });
      pressed = undefined;
      if (collapsed === context.collapsed) return;
      context.collapsed = collapsed;
      context.render();
    };
  });

  function onClick({ target }: Event): void {
    pressed = context.collapsed ? view.tabs.find((tab) => tab.contains(target as Node)) : undefined;
    context.remeasure();
  }

  return { hostConnected: () => listen(view.frame, 'click', onClick) };
}

/** `collapse`: below that width of its own, the tabber is an accordion. */
export const accordion: Behaviour = { attribute: 'collapse', styles, create };
