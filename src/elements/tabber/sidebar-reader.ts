import { report } from '../../dom/report.js';
import { onTranslate } from '../../words/words.js';
import { createBorrower } from './borrow.js';
import type { Controller, Listen } from './controller.js';
import { isParsing } from '../../browser/parsing.js';
import { isSelector } from '../../dom/elements.js';
import { findOutline, NO_OUTLINE, type Outline } from './find/outline.js';
import { freeId } from './ids.js';
import type { Tabber } from './tabber.js';

const WATCHED = {
  subtree: true,
  childList: true,
  characterData: true,
  attributeFilter: 'data-tab-title data-tab-disabled aria-label heading type id hidden style'.split(' '),
};

/** Reads a tabber's outline, and asks for an update whenever the outline may have changed. */
export class SidebarReader implements Controller {
  readonly #host: Tabber;
  readonly #borrow: () => string | undefined;
  readonly #observer: MutationObserver;
  #reported?: string;

  constructor(host: Tabber) {
    this.#host = host;
    this.#borrow = createBorrower(host);
    // Sliders restyle their insides on every frame. Only a whole widget's style can add or remove a tab.
    const matters = ({ attributeName, target }: MutationRecord) =>
      attributeName !== 'style' || target.parentElement?.matches('sc-tabber,[data-sc~=wrapper]');
    this.#observer = new MutationObserver((records) => records.some(matters) && host.requestUpdate());
  }

  connect(listen: Listen): () => void {
    const update = () => this.#host.requestUpdate();
    if (isParsing()) listen(document, 'readystatechange', update);
    const stopTranslating = onTranslate(update);
    return () => {
      stopTranslating();
      this.#observer.disconnect();
    };
  }

  read(): Outline {
    const host = this.#host;
    this.#observer.disconnect();
    const fault = this.#borrow() ?? this.#selectorFault('widgets') ?? this.#selectorFault('titles');
    const outline = fault ? NO_OUTLINE : findOutline(host, host.widgets, host.titles);
    // While the page is parsed, a title may be half there, and a sidebar may be still to come.
    const parsing = isParsing();
    if (host.hash && !parsing) for (const { widget, label } of outline.sections) widget.id ||= freeId(label);
    this.#observer.observe(host, WATCHED);
    if (parsing && fault) this.#observer.observe(document, { childList: true, subtree: true });
    if (!parsing && fault !== this.#reported) {
      this.#reported = fault;
      if (fault) report(host, `<sc-tabber> ${fault}`);
    }
    return outline;
  }

  #selectorFault(name: 'widgets' | 'titles'): string | undefined {
    const selector = this.#host[name];
    if (selector && !isSelector(selector)) return `${name}="${selector}" is not a valid selector.`;
  }
}
