import { html, type Markup, type Output } from '../../markup/index.js';
import family from '../../library/family.css?inline';
import { say } from '../../words/words.js';
import own from './table.css?inline';

export const tableStyles = family + own;

/** A box in which a wide table scrolls. It takes the focus, so that a keyboard can scroll it. */
export const scroller = (table: Output, name?: string): Markup =>
  html`<div class="sc-table" role="group" aria-label=${name || say('Table')} tabindex="0">${table}</div>`;
