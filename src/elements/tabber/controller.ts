import type { Outline, Section } from './find/outline.js';
import type { Cause, Selection } from './selection.js';
import type { Tabber } from './tabber.js';
import type { View } from './view.js';

/** What the controllers of one tabber share. */
export interface Context {
  readonly host: Tabber;
  readonly view: View;
  readonly selection: Selection;
  outline: Outline;
  /** Whether it is an accordion. */
  collapsed: boolean;
  /** Brings the shadow root and the widgets up to date at once. */
  readonly render: () => void;
  /** Asks for the `measure` hooks to run before the next paint. */
  readonly remeasure: () => void;
}

/** Adds a listener while the tabber is on the page. It captures, so outer tabbers hear before inner ones. */
export type Listen = (target: EventTarget, type: string, listener: (event: Event) => void) => void;

/** One behaviour of a tabber. */
export interface Controller {
  /** The tabber joined a page. What it returns is called when the tabber leaves. */
  connect?(listen: Listen): (() => void) | void;
  /** The index of the tab to start on, or -1. The first controller with an answer wins. */
  start?(): number;
  /** The sections, the open tab or an option changed. Must not read layout. */
  render?(): void;
  /** Another tab is about to show. */
  change?(cause: Cause, previous?: Section): void;
  /** Reads layout, and returns the writes that follow from it. */
  measure?(): (() => void) | void;
}
