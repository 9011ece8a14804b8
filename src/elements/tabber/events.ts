export interface TabChange {
  /** The position of the tab that opens, from 0. */
  readonly index: number;
  /** The position of the tab that was open, or -1. */
  readonly previousIndex: number;
  /** The id of the widget that opens, or `''`. */
  readonly id: string;
}

/** `sc-before-change` and `sc-change`. Both bubble and are composed. */
export type TabChangeEvent = CustomEvent<TabChange>;

declare global {
  interface GlobalEventHandlersEventMap {
    'sc-before-change': TabChangeEvent;
    'sc-change': TabChangeEvent;
  }
}

/** Returns false if a listener cancelled it. */
export const announce = (
  host: Element,
  type: 'sc-before-change' | 'sc-change',
  detail: TabChange,
  cancelable = false,
): boolean =>
  host.dispatchEvent(new CustomEvent(type, { detail, cancelable, bubbles: true, composed: true }));
