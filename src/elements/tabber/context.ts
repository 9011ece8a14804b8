import type { Outline } from './find/outline.js';
import type { Step } from './frame.js';
import type { Selection } from './selection.js';
import type { SidebarReader } from './sidebar-reader.js';
import type { Tabber } from './tabber.js';
import type { View } from './view.js';

/**
 * What the controllers of one tabber share. They draw in `hostUpdated`, which must not read layout: that is for
 * `onMeasure`.
 */
export interface Context {
  readonly host: Tabber;
  readonly view: View;
  readonly selection: Selection;
  readonly reader: SidebarReader;
  outline: Outline;
  /** The widgets whose bodies the theme has hidden, as it does to fold them under their titles. */
  readonly folded: Set<Element>;
  /** Whether this update takes in the theme's CSS before the first paint, so the visitor has seen no tab yet. */
  isFirstLook: boolean;
  /** Whether it is an accordion. */
  collapsed: boolean;
  /** Whether the tabs that do not fit go into a menu. */
  hasMenu: boolean;
  /** Updates the tabber at once. */
  readonly render: () => void;
  /** Runs `read` before the paint that follows each update. It may read layout, and returns its writes. */
  readonly onMeasure: (read: Step) => void;
  /** Asks for those reads again, with no update. */
  readonly remeasure: () => void;
  /** Listens until the tabber leaves the page. It captures, so outer tabbers hear before inner ones. */
  readonly listen: (target: EventTarget, type: string, listener: (event: Event) => void) => void;
}
