// The pieces that packs are made of.
export { salvage } from '../../shortcode/salvage/salvage.js';
export { builtIn, like } from './built-in.js';
export { linkButton } from './buttons.js';
export { cell, columnRun, row } from './columns.js';
export { block, hiddenPart, needsServer, nothing, rule, unwrap } from './definitions.js';
export { encodedHtml, rebuildHtml } from './encoded-html.js';
export { picture, pictures } from './pictures.js';
export { defineRun } from './run.js';
export { tabPanel, tabSet } from './tabs.js';
export { heading, link } from './text.js';
export { address, fromBase64, fromPercent, idsIn, isYes, type Attrs } from './values.js';
