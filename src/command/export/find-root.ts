import { BadInput } from '../bad-input.js';
import { BLOCK, type ExportFile } from './export-file.js';

/** What people take for an export, by how the file starts. */
const OTHER_FILES: readonly [start: RegExp, what: string][] = [
  [/^\s*$/, 'it is empty. Export it again.'],
  [/^PK\W{2}/, 'it is a zip archive. Unpack it, and name the .xml file in it.'],
  [/^[^ -~]\x8b/, 'it is compressed with gzip. Unpack it first.'],
  [/^(?:CREATE TABLE|INSERT INTO) /m, 'it is a database dump. In WordPress, use Tools, Export.'],
  [/^\W{0,3}\s*[[{]\s*["{]/, 'it is JSON. In WordPress, use Tools, Export.'],
  [/<!doctype html|<html[\s>]/i, 'it is a web page, such as a login or error page saved in its place.'],
  [/<feed[\s>]/, 'it is an Atom feed, or an export of Blogger.'],
];

/** Where `<rss>` starts. PHP may have printed warnings before it. */
export function findRoot(file: ExportFile): number {
  const head = file.units(0, 16 * BLOCK);
  for (const { 0: found, index } of head.matchAll(/<!--[^]*?(?:-->|$)|<rss[\s>]/g))
    if (found.startsWith('<rss')) return index;
  const what = OTHER_FILES.find(([start]) => start.test(head))?.[1] ?? 'it has no <rss> element.';
  throw new BadInput(`${file.name}, line 1: this is no WordPress export: ${what}`);
}
