// Ways to read the tabs of a whole page, whether the kit or Playwright opened it.
import { becomes } from '../../support/assert.js';

export const TALL = '<div style="height:2000px"></div>';

export const tab = (page, name) => page.getByRole('tab', { name, exact: true });
export const hasTabs = (page, names) => becomes(() => page.getByRole('tab').allTextContents(), names);
export const hasOpen = (page, ...names) =>
  becomes(() => page.locator('[part~=selected]').allTextContents(), names);

/** Run before a page's scripts: a browser with neither `moveBefore` nor `hidden="until-found"`. */
export function withoutEnhancements() {
  delete Element.prototype.moveBefore;
  delete HTMLElement.prototype.onbeforematch;
  addEventListener('beforematch', (event) => event.isTrusted && event.stopImmediatePropagation(), true);
}
