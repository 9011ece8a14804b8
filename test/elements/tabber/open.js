import { isLoader, openPage, script, scriptTag } from '../../support/kit.js';

/** The script that a site with tabs alone would use. */
export const TABS_FILE = isLoader ? script : 'sidecode-tabs.js';

export const tabsScript = (attributes) => scriptTag(attributes, TABS_FILE);

export const openTabs = (body, { css = '', ...options } = {}) =>
  openPage(body, { head: `<style>${css}</style>${tabsScript()}`, ...options });
