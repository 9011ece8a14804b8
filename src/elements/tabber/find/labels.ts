import { say } from '../../../words/words.js';
import { tidy, wordsOf } from './content.js';

/** WordPress's names for kinds of widget, where they are not what a visitor would call them. */
const KIND_NAMES = new Map([
  ['archive', 'Archives'],
  ['nav menu', 'Menu'],
  ['recent entries', 'Recent Posts'],
  ['tag cloud', 'Tags'],
  ['rss', 'RSS'],
]);
const KIND_CLASS = /(?:^|\s)widget_(?:media_)?(?!(?:block|text|custom_html)\b)(\w+)/;

/** The label that the owner gave in place of a title. */
export function givenLabel(widget: HTMLElement): string {
  const { label } = widget as { label?: unknown };
  const ofElement =
    widget.localName === 'sc-widget' &&
    (widget.getAttribute('heading') || (typeof label === 'string' && label));
  return tidy(widget.dataset.tabTitle) || tidy(ofElement || '');
}

function kindOf(widget: Element): string {
  const kind = KIND_CLASS.exec(widget.getAttribute('class') ?? '')?.[1]?.replaceAll('_', ' ');
  if (kind) return say(KIND_NAMES.get(kind) ?? kind.replace(/\b\w/g, (initial) => initial.toUpperCase()));
  return widget.querySelector('search,[role=search],[type=search]') ? say('Search') : '';
}

/** The best label for a widget that has no title. */
export const guessLabel = (widget: HTMLElement, index: number): string =>
  tidy(widget.ariaLabel) ||
  wordsOf(widget.querySelector('caption,figcaption,legend')) ||
  tidy(widget.querySelector('nav[aria-label]')?.ariaLabel) ||
  kindOf(widget) ||
  say('Tab {n}', { n: index + 1 });
