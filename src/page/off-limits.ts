// The parts of a page that are never expanded, even inside a scope.
import { TAKES_FAILURES } from '../dom/report.js';
import { isWritten } from '../dom/written.js';

/** What visitors wrote. */
export const COMMENTS =
  '.comment-list,.commentlist,.wp-block-comment-template,.widget_recent_comments,.wp-block-latest-comments,.comment-content,.comment-body';
export const FIELDS = 'input,select,textarea,[contenteditable]:not([contenteditable=false i])';
export const SWITCHED_OFF = '[data-shortcodes=off i]';
export const CODE = 'pre,code,kbd,samp';
export const UNSHOWN = 'script,style,template,noscript,iframe';

/** Not looked into at all. Code is, since a shortcode round it needs its text. */
export const SEALED = [COMMENTS, FIELDS, SWITCHED_OFF, UNSHOWN].join();

/** Whether `node` is in something that matches `selector`, or that a handler or widget wrote. */
export function isWithin(node: Node | null, selector: string): boolean {
  for (; node; node = node instanceof ShadowRoot ? node.host : node.parentNode) {
    // A preview stands apart from what is round it.
    if (TAKES_FAILURES in node) break;
    if (isWritten(node) || (node instanceof Element && node.matches(selector))) return true;
  }
  return false;
}
