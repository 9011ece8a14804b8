// Every entry that runs in a page imports this first, since Lit reads its globals as it is imported.
import { unshadowDocument } from '../dom/unshadow-document.js';
import { unshadowGlobals } from '../dom/unshadow-globals.js';

if (typeof document !== 'undefined') {
  unshadowGlobals();
  unshadowDocument();
}
