import './guard.js';
import { diagnoseSelectors } from '../dom/diagnose-selector.js';
import { watchSidebars } from '../dom/sidebars.js';
import { makeTabs } from '../elements/tabber/make-tabs.js';
import { ownScript } from '../dom/own-script.js';
import { readWords } from '../dom/script-words.js';
import { translate } from './tabber.js';

// The whole script may be on the page too, and its global has more.
(window as { Sidecode?: object }).Sidecode ??= { translate };

const script = ownScript('sidecode-tabs');
if (script) {
  readWords(script);
  watchSidebars(script, makeTabs);
  diagnoseSelectors(script);
}
