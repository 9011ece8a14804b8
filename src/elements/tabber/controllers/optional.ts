import type { ReactiveController } from 'lit';
import { adoptStyles } from '../../../dom/adopt-styles.js';
import { BEHAVIOUR_ADDED, behaviours, type Behaviour } from '../behaviours.js';
import type { Context } from '../context.js';

/** Gives the tabber each optional behaviour, once an attribute asks for it and it has arrived. */
export function optional(context: Context): ReactiveController {
  const { host, view, listen } = context;
  const taken = new Set<Behaviour>();

  function isAsked({ attribute, value }: Behaviour): boolean {
    const option = host[attribute];
    return value ? option === value : !!option || option === '';
  }

  return {
    hostConnected: () => listen(document, BEHAVIOUR_ADDED, () => host.requestUpdate()),

    hostUpdate() {
      for (const behaviour of behaviours().values()) {
        if (taken.has(behaviour) || !isAsked(behaviour)) continue;
        taken.add(behaviour);
        if (behaviour.styles) adoptStyles(view.frame, behaviour.styles);
        host.addController(behaviour.create(context));
      }
    },
  };
}
