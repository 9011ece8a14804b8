import { announce, type TabChange } from './events.js';
import type { Section } from './find/outline.js';

/**
 * Why a tab opens. A `request` comes from the visitor or the page's code, and only it can be cancelled.
 * A `reveal` shows something that is wanted. A `cycle` is the timer's.
 */
export type Cause = 'request' | 'reveal' | 'cycle';

type ChangeListener = (cause: Cause, previous?: Section) => void;

/** What tells a section from its neighbours on the next page, or once its elements are replaced. */
export const keyOf = (section: Section): string => section.widget.id || section.label;

/** The one place that knows which tab is open. */
export class Selection {
  sections: readonly Section[] = [];
  index = -1;

  /** Each gives the index of the tab to start on, or -1. The first with an answer wins. */
  readonly starts: (() => number)[] = [];

  readonly #host: Element;
  readonly #show: () => void;
  readonly #listeners: ChangeListener[] = [];

  constructor(host: Element, show: () => void) {
    this.#host = host;
    this.#show = show;
  }

  /** Calls `listener` when another tab has been chosen, and is about to show. */
  onChange(listener: ChangeListener): void {
    this.#listeners.push(listener);
  }

  get open(): Section | undefined {
    return this.sections[this.index];
  }

  /** The index of the enabled tab that passes `test`, or -1. */
  where(test: (section: Section, index: number) => unknown): number {
    return this.sections.findIndex((section, index) => !section.disabled && test(section, index));
  }

  holding(node: Node | null): number {
    return this.where(({ members }) => members.some((member) => member.contains(node)));
  }

  /** The index for a widget's id or a position. An id wins over a position that reads the same. */
  named(idOrIndex: string | number): number {
    const name = `${idOrIndex}`.trim().replace(/^#/, '');
    const byId = this.where(({ widget, title }) => name && [widget.id, title?.heading.id].includes(name));
    return byId < 0 || typeof idOrIndex === 'number' ? this.where((_, index) => `${index}` === name) : byId;
  }

  /** The next enabled tab in a direction, going round at the ends, or -1. */
  beside(from: number, direction: number): number {
    const { length } = this.sections;
    for (let steps = 1; steps <= length; steps++) {
      const index = (from + steps * direction + length) % length;
      if (this.sections[index]?.disabled === false) return index;
    }
    return -1;
  }

  /** Opens a tab, with its events. Returns whether it is now open. */
  choose(index: number, cause: Cause = 'request'): boolean {
    const section = this.sections[index];
    if (!section || section.disabled) return false;
    if (index === this.index) return true;
    if (!announce(this.#host, 'sc-before-change', this.#changeTo(index), cause === 'request')) return false;
    // A listener may have changed the tabs, or opened one.
    index = this.holding(section.widget);
    if (index < 0 || index === this.index) return index >= 0;
    const previous = this.open;
    const change = this.#changeTo(index);
    this.index = index;
    for (const listener of this.#listeners) listener(cause, previous);
    this.#show();
    announce(this.#host, 'sc-change', change);
    return true;
  }

  /** Takes the sections as they are now. Returns false if the open one is gone, and a neighbour took over. */
  follow(sections: readonly Section[]): boolean {
    const { open, index } = this;
    this.sections = sections;
    this.index = open ? this.holding(open.widget) : -1;
    if (open && this.index < 0) this.index = this.where((section) => keyOf(section) === keyOf(open));
    if (this.index >= 0) return true;
    this.index = this.where((_, each) => each >= index);
    if (this.index < 0) this.index = this.beside(0, -1);
    return false;
  }

  #changeTo(index: number): TabChange {
    return { index, previousIndex: this.index, id: this.sections[index]!.widget.id };
  }
}
