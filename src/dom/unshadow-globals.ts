// An element's id becomes a property of `window`, and authors choose ids.

const OF_LIT =
  ' ShadyCSS ShadyDOM litPropertyMetadata litElementHydrateSupport ' +
  'reactiveElementVersions reactiveElementPolyfillSupport litElementVersions litElementPolyfillSupport ' +
  'litHtmlVersions litHtmlPolyfillSupport';

/** What Lit and our scripts look for on `window`, where it is usually absent. */
const OPTIONAL_GLOBALS = 'Sidecode trustedTypes' + (SIDECODE_HAS_LIT ? OF_LIT : '');

/** Hides the elements that would be taken for such a global. Real globals are the window's own properties. */
export function unshadowGlobals(): void {
  for (const name of OPTIONAL_GLOBALS.split(' ')) {
    if (name in window && !Object.hasOwn(window, name))
      Object.defineProperty(window, name, { writable: true, configurable: true });
  }
}
