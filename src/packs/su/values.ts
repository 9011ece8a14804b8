// How Shortcodes Ultimate spells its values.
import { textOf } from '../../markup/index.js';

/** A title may hold HTML, of which its words are kept. */
export const words = (title = ''): string => (title.includes('<') ? textOf(title) : title).trim();

export const isNewTab = (target = ''): boolean => /^_?blank$/i.test(target);
