import assert from 'node:assert/strict';
import fs from 'node:fs';
import { test } from 'node:test';
import { parse } from 'acorn';
import { PRIVATE_NAMES } from '../../scripts/build/private-names.js';
import { nodesIn } from '../../scripts/build/syntax-tree.js';

const wordsOf = (file) => new Set(fs.readFileSync(file, 'utf8').match(/\w+/g));

test('no name that the scripts shorten is public', () => {
  const listed = wordsOf('docs/api.txt');
  assert.ok(listed.has('expandAsync'));
  assert.deepEqual(
    PRIVATE_NAMES.filter((name) => listed.has(name)),
    [],
  );
});

test('none is a tag, an attribute or a field of outside data', () => {
  // Authors and servers write such names in lower case. These two are the engine's own wherever they stand.
  const atRisk = PRIVATE_NAMES.filter((name) => /^[a-z]+$/.test(name) && !/^(?:tokens|fresh)$/.test(name));
  const files = fs
    .readdirSync('dist/modules', { recursive: true })
    .filter((file) => /^(?:library|packs|widgets|sources|words|plugin)\b.*\.js$/.test(file))
    // These few join the packs to the engine, and are built with it.
    .filter((file) => !/^packs\/shared\/(?:run|built-in|with-tags)\./.test(file));
  assert.ok(files.length > 50);
  const clashes = files.flatMap((file) => {
    const code = fs.readFileSync(`dist/modules/${file}`, 'utf8');
    return [...nodesIn(parse(code, { ecmaVersion: 'latest', sourceType: 'module' }))]
      .map(({ computed, key, property }) => !computed && (key ?? property))
      .flatMap((each) => (each && atRisk.includes(each.name ?? each.value) ? `${file}: ${each.name}` : []));
  });
  assert.deepEqual(clashes, []);
});
