// Whole pages inside @web/test-runner, on any engine and either script. CONTRIBUTING.md describes it.
export { assert, becomes, eventually, sleep } from './assert.js';
export { axeViolations } from './kit/axe.js';
export { documentWith, engine, isLoader, script, scriptTag } from './kit/run.js';
export { openPage, visibleText, visit } from './kit/page.js';
export { serve } from './kit/site.js';
export { inPieces } from './markup.js';
