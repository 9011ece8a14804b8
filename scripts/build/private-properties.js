// Shortens the private custom properties that only style sheets name. Those that a script sets or writes keep theirs.
import fs from 'node:fs';

const PRIVATE = /--_sc-(?!widget-|theme-)[a-z]+/g;

function namesIn(ending) {
  const files = fs.readdirSync('src', { recursive: true }).filter((file) => file.endsWith(ending));
  return new Set(files.sort().flatMap((file) => fs.readFileSync(`src/${file}`, 'utf8').match(PRIVATE) ?? []));
}

export function privateProperties() {
  const inScripts = namesIn('.ts');
  const names = [...namesIn('.css')].filter((name) => !inScripts.has(name));
  const shorten = (name) => (names.includes(name) ? `--_sc-${names.indexOf(name).toString(36)}` : name);
  return {
    name: 'private-properties',
    enforce: 'pre',
    transform: (code, id) =>
      id.endsWith('.css?inline') ? { code: code.replace(PRIVATE, shorten), map: null } : null,
  };
}
