import type { ReactiveController } from 'lit';
import type { Behaviour } from '../behaviours.js';
import type { Context } from '../context.js';

function create({ host, selection, view, listen }: Context): ReactiveController {
  let hovered = -1;

  function onMove(event: Event): void {
    const index = view.tabs.findIndex((tab) => tab.contains(event.target as Node));
    if (host.activation !== 'hover' || (event as PointerEvent).pointerType === 'touch') return;
    if (index !== hovered) selection.choose((hovered = index));
  }

  return {
    hostConnected() {
      // Not `pointerover`, which also fires when the strip scrolls under a pointer at rest.
      listen(view.tablist, 'pointermove', onMove);
      listen(view.tablist, 'pointerleave', () => (hovered = -1));
    },
  };
}

/** `activation="hover"`: pointing at a tab opens it. */
export const hover: Behaviour = { attribute: 'activation', value: 'hover', create };
