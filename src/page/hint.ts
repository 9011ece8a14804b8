import { pageReady } from '../browser/parsing.js';
import type { Scopes } from './scopes.js';
import { sightings } from './sightings.js';

export const ADD_A_SCOPE =
  'Add data-shortcodes="auto" to the script tag, or a selector for an element round it.';

/** Long enough for the page's own scripts to name a scope. */
const DELAY_MS = 100;

/** Says what to add, if the page turns out to have a registered tag and no scope. */
export function hintAtScopes(scopes: Scopes, isTag: (name: string) => unknown): void {
  const hint = () => {
    const name = scopes.isEmpty && [...sightings(document.body)].flatMap(([, names]) => names).find(isTag);
    if (name)
      console.info(`Sidecode: [${name}] is on this page, but no scope is, so it stays text. ${ADD_A_SCOPE}`);
  };
  void pageReady().then(() => setTimeout(hint, DELAY_MS));
}
