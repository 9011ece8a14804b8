// Shortcodes that dress a piece of text.
export { button } from './text/button.js';
export { box, notice } from './text/cards.js';
export { code, quote } from './text/quotations.js';
export { dropcap, highlight, kbd } from './text/inline.js';
