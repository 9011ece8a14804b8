/** Something failed, and the page keeps what the server sent. Bubbles, and is composed. */
export type SidecodeErrorEvent = CustomEvent<{ readonly message: string }>;

declare global {
  interface GlobalEventHandlersEventMap {
    'sc-error': SidecodeErrorEvent;
  }
}

/** Reports a failure once in the console, and as an `sc-error` event on `target`. */
export function report(target: EventTarget, message: string): void {
  console.error(`Sidecode: ${message}`, target);
  target.dispatchEvent(new CustomEvent('sc-error', { detail: { message }, bubbles: true, composed: true }));
}
