/** Something failed, and the page keeps what the server sent. Bubbles, and is composed. */
export type SidecodeErrorEvent = CustomEvent<{ readonly message: string }>;

declare global {
  interface GlobalEventHandlersEventMap {
    'sc-error': SidecodeErrorEvent;
  }
}

/** A root with this method takes the failures inside it, as a preview does. The page then hears nothing. */
export const TAKES_FAILURES = Symbol.for('sidecode.failure');

export type FailureTaker = { [TAKES_FAILURES]?: (message: string) => void };

/** Reports a failure once in the console, and as an `sc-error` event on `target`. */
export function report(target: Node, message: string): void {
  const take = (target.getRootNode() as FailureTaker)[TAKES_FAILURES];
  if (take) return take(message);
  console.error(`Sidecode: ${message}`, target);
  target.dispatchEvent(new CustomEvent('sc-error', { detail: { message }, bubbles: true, composed: true }));
}
