// MDN's compatibility data, as far as it concerns the oldest browsers that must work.
import { createRequire } from 'node:module';
import { OLDEST } from '../../scripts/build/browsers.js';

export const mdn = createRequire(import.meta.url)('@mdn/browser-compat-data');

/** The features directly below one of MDN's, each as `[name, feature]`. */
export const childrenOf = (feature) => Object.entries(feature ?? {}).filter(([name]) => name !== '__compat');

/** All the features below one of MDN's, at any depth. */
export const descendantsOf = (feature) =>
  childrenOf(feature).flatMap((child) => [child, ...descendantsOf(child[1])]);

/** The feature at a path. Names such as `constructor` must not reach a prototype. */
export const featureAt = (from, ...path) =>
  path.reduce((feature, name) => (feature && Object.hasOwn(feature, name) ? feature[name] : undefined), from);

const isAtMost = (version, limit) =>
  /^≤?\d/.test(version) && version.replace('≤', '').localeCompare(limit, 'en', { numeric: true }) <= 0;

function hasIt(browser, support, prefixes) {
  const oldest = OLDEST[browser];
  return [support[browser] ?? []]
    .flat()
    .some(
      ({ version_added: added, version_removed: removed, flags, prefix, alternative_name: alias }) =>
        isAtMost(added, oldest) &&
        !isAtMost(removed, oldest) &&
        !flags &&
        !alias &&
        (!prefix || prefixes.includes(prefix)),
    );
}

/** Those of the oldest browsers that lack a feature, given the vendor prefixes with which it is also written. */
export function lacking(feature, prefixes = []) {
  const support = feature?.__compat?.support;
  if (!support) return [];
  const has = (name) => hasIt(name, support, prefixes);
  // One Safari has cursors and the other has touch. That is a matter of the device, and not of its age.
  const isOfOtherDevice = (name) =>
    name.startsWith('safari') &&
    support[name]?.version_added === false &&
    (has('safari') || has('safari_ios'));
  return Object.keys(OLDEST)
    .filter((name) => !has(name) && !isOfOtherDevice(name))
    .map((name) => `${name} ${OLDEST[name]}`);
}

/** A list of one finding if `feature` is too new, and else an empty one. */
export function finding(name, feature, prefixes) {
  const browsers = lacking(feature, prefixes);
  return browsers.length ? [{ name, browsers }] : [];
}

/** From `[name, feature]` pairs, the names that stand for nothing but features that are too new. */
export function onlyNew(pairs) {
  const old = new Set(pairs.filter(([, feature]) => !lacking(feature).length).map(([name]) => name));
  return new Map(pairs.filter(([name]) => !old.has(name)));
}
