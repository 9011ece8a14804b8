import type { PropertyValues, ReactiveController } from 'lit';
import { report } from '../../dom/report.js';
import { onTranslate } from '../../words/words.js';
import { createBorrower } from './borrow.js';
import type { Context } from './context.js';
import { isParsing } from '../../browser/parsing.js';
import { isSelector } from '../../dom/elements.js';
import { findOutline, NO_OUTLINE, type Outline } from './find/outline.js';

const WATCHED = {
  subtree: true,
  childList: true,
  characterData: true,
  attributeFilter: 'data-tab-title data-tab-disabled aria-label heading type id hidden style'.split(' '),
};

/** Reads a tabber's outline, and asks for an update whenever the outline may have changed. */
export class SidebarReader implements ReactiveController {
  readonly #context: Context;
  readonly #borrow: () => string | undefined;
  readonly #observer: MutationObserver;
  #reported?: string;
  #isStale = true;
  #stopTranslating?: () => void;

  constructor(context: Context) {
    this.#context = context;
    this.#borrow = createBorrower(context.host);
    // Sliders restyle their insides on every frame. Only a whole widget's style can add or remove a tab.
    const matters = ({ attributeName, target }: MutationRecord) =>
      attributeName !== 'style' || target.parentElement?.matches('sc-tabber,[data-sc~=wrapper]');
    this.#observer = new MutationObserver((records) => records.some(matters) && this.invalidate());
  }

  /** Has the sidebar read again, in the next update. */
  readonly invalidate = (): void => {
    this.#isStale = true;
    this.#context.host.requestUpdate();
  };

  hostConnected(): void {
    if (isParsing()) this.#context.listen(document, 'readystatechange', this.invalidate);
    this.#stopTranslating = onTranslate(this.invalidate);
    this.invalidate();
  }

  hostDisconnected(): void {
    this.#stopTranslating?.();
    this.#observer.disconnect();
  }

  read(changed: PropertyValues): Outline {
    const { host } = this.#context;
    if (!this.#isStale && !changed.size) return this.#context.outline;
    this.#isStale = false;
    this.#observer.disconnect();
    const fault = this.#borrow() ?? this.#selectorFault('widgets') ?? this.#selectorFault('titles');
    const outline = fault ? NO_OUTLINE : findOutline(host, host.widgets, host.titles);
    // While the page is parsed, a sidebar may be still to come.
    const parsing = isParsing();
    this.#observer.observe(host, WATCHED);
    if (parsing && fault) this.#observer.observe(document, { childList: true, subtree: true });
    if (!parsing && fault !== this.#reported) {
      this.#reported = fault;
      if (fault) report(host, `<sc-tabber> ${fault}`);
    }
    return outline;
  }

  #selectorFault(name: 'widgets' | 'titles'): string | undefined {
    const selector = this.#context.host[name];
    if (selector && !isSelector(selector)) return `${name}="${selector}" is not a valid selector.`;
  }
}
