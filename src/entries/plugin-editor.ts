// The WordPress plugin's editor.js. The builder's own script comes before it.
import { addToRichText } from '../plugin/editor/rich-text.js';
import { addToShortcodeBlock } from '../plugin/editor/shortcode-block.js';

addToRichText();
addToShortcodeBlock();
