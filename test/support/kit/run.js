// What this run tests, and what each test leaves to be undone.
import { documentOf } from '../markup.js';

const { userAgent } = navigator;

/** `chromium`, `firefox` or `webkit`. */
export const engine = /Firefox/.test(userAgent)
  ? 'firefox'
  : /Chrome/.test(userAgent)
    ? 'chromium'
    : 'webkit';

/** The script under test, as a path in dist/. */
export const { script } = document.documentElement.dataset;
export const isLoader = script.endsWith('loader.js');

export const scriptTag = (attributes = '', file = script) =>
  `<script src="/dist/${file}" ${attributes}></script>`;

export const documentWith = (body, head = scriptTag()) => documentOf(body, head);

const endings = [];

/** Runs `ending` after the current test, which fails if it throws. */
export const afterThisTest = (ending) => endings.unshift(ending);

globalThis.afterEach(async function () {
  for (const ending of endings.splice(0)) {
    try {
      await ending();
    } catch (error) {
      // If the hook itself threw, Mocha would leave out the remaining tests.
      Object.assign(this.currentTest, { state: 'failed', err: error });
    }
  }
});
