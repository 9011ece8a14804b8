// It reads no optional global unchecked, so of guard.ts it needs only what keeps the document's members in reach.
import { diagnoseTabs } from '../dom/diagnose-selector.js';
import { ownScript } from '../dom/own-script.js';
import { readWords } from '../dom/script-words.js';
import { watchSidebars } from '../dom/sidebars.js';
import { unshadowDocument } from '../dom/unshadow-document.js';
import { define } from '../elements/define.js';
import { makeTabs } from '../elements/tabber/make-tabs.js';
import { addOptionalBehaviours } from '../elements/tabber/optional/index.js';
import { isSupported } from '../elements/tabber/support.js';
import { Tabber } from '../elements/tabber/tabber.js';
import { translate } from '../words/words.js';

unshadowDocument();
addOptionalBehaviours();
if (isSupported()) define('sc-tabber', Tabber);

// The whole script may be on the page too, and its global has more. An element with that id has nothing.
const page = window as { Sidecode?: { translate: unknown } };
if (!page.Sidecode?.translate) page.Sidecode = { translate };

const script = ownScript('sidecode-tabs');
if (script) {
  readWords(script);
  watchSidebars(script, makeTabs);
  diagnoseTabs(script);
}
