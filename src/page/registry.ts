import { Shortcodes } from '../shortcode/index.js';

/** The page's registry. */
export const shortcodes = new Shortcodes();
