// Files that the scripts for pages take in the place of those that the modules use.
import path from 'node:path';

const STAND_INS = new Map(
  [
    ['markup/entity-names', 'dom/entity-names'],
    ['markup/int-list', 'dom/plain-memory'],
    ['markup/text-builder', 'dom/plain-memory'],
    ['markup/token-table', 'dom/plain-memory'],
    ['shortcode/room', 'dom/plain-memory'],
    ['shortcode/optional', 'dom/optional'],
  ].map(([usual, standIn]) => [path.resolve('src', `${usual}.js`), path.resolve('src', `${standIn}.ts`)]),
);

export const standIns = () => ({
  name: 'stand-ins',
  enforce: 'pre',
  resolveId: (id, importer) =>
    importer && STAND_INS.get(path.resolve(importer, '..', id).replace(/\.ts$/, '.js')),
});
