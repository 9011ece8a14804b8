// The behaviours that few tabbers need. A tabber works without them, and takes one up whenever it arrives.
import type { ReactiveController } from 'lit';
import type { Context } from './context.js';

export interface Behaviour {
  /** The attribute that turns it on. No two behaviours have the same. */
  readonly attribute: 'activation' | 'collapse' | 'cycle' | 'hash' | 'overflow' | 'remember';
  /** The value that it must have, if only one will do. */
  readonly value?: string;
  /** CSS for the tabber's shadow root. */
  readonly styles?: string;
  /** Called once for a tabber, when it first asks. The controller stays, also if the attribute then goes. */
  create(context: Context): ReactiveController;
}

/** Sent on `document` when a behaviour is added. */
export const BEHAVIOUR_ADDED = 'sidecode-behaviour';

// Shared through a registered symbol, because the script that defined the element may be another of ours.
export const behaviours = (): Map<string, Behaviour> =>
  ((globalThis as Record<symbol, Map<string, Behaviour>>)[Symbol.for('sidecode.behaviours')] ??= new Map());

/** Makes a behaviour known to all tabbers, also to those already on the page. Safe to repeat. */
export function addBehaviour(behaviour: Behaviour): void {
  if (behaviours().has(behaviour.attribute)) return;
  behaviours().set(behaviour.attribute, behaviour);
  if (typeof document !== 'undefined') document.dispatchEvent(new Event(BEHAVIOUR_ADDED));
}
