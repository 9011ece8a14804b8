import { say } from '../../../words/words.js';
import { tidy, wordsOf } from './content.js';

const KIND_CLASS = /(?:^|\s)widget_(?:media_|nav_)?(?!(?:block|text|custom_html)\b)(\w+)/;

const SEARCH = 'search,[role=search],[type=search],input[name=s],form[class*=search]';

/** The label that the owner gave in place of a title. */
export function givenLabel(widget: HTMLElement): string {
  const { label } = widget as { label?: unknown };
  const ofElement =
    widget.localName === 'sc-widget' &&
    (widget.getAttribute('heading') || (typeof label === 'string' && label));
  return tidy(widget.getAttribute('data-tab-title')) || tidy(ofElement || '');
}

function kindOf(widget: Element): string {
  const kind = KIND_CLASS.exec(widget.className)?.[1];
  if (kind) return say(kind.replaceAll('_', ' ').replace(/^./, (initial) => initial.toUpperCase()));
  return widget.matches(`${SEARCH},:has(${SEARCH})`) ? say('Search') : '';
}

/** The best label for a widget that has no title. */
export const guessLabel = (widget: HTMLElement, index: number): string =>
  tidy(widget.ariaLabel) ||
  wordsOf(widget.querySelector('caption,figcaption,legend')) ||
  tidy(widget.querySelector('nav')?.ariaLabel) ||
  kindOf(widget) ||
  say('Tab {n}', { n: index + 1 });
