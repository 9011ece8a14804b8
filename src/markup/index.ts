export { decodeEntities } from './entities.js';
export { html, unsafeHtml } from './html.js';
export type { Markup, Output } from './output.js';
export { textOf } from './read-text.js';
export { isSafeUrl } from './url-policy.js';
