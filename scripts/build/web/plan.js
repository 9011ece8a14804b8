// Works out from the built modules which parts there are, and which of them each tag, element and option needs.
import fs from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';

const MODULES = 'dist/modules';
const PARTS = 'src/loader/parts';

/** The parts that the others build on. Each is a file of src/loader/parts. */
export const BASES = ['tabber', 'source', 'widget', 'expander'];

const built = (file) => import(pathToFileURL(path.resolve(MODULES, file)));
const source = (file) =>
  JSON.stringify(path.resolve('src', file).replaceAll('\\', '/').replace(/\.js$/, '.ts'));

/** For each value that a module in `folder` exports: that module's file, and the name. An index counts last. */
async function exportsIn(folder) {
  const homes = new Map();
  const files = fs.readdirSync(path.join(MODULES, folder), { recursive: true });
  const isIndex = (name) => path.basename(name) === 'index.js';
  const modules = files.filter((name) => name.endsWith('.js')).sort();
  for (const each of [...modules.filter(isIndex), ...modules.filter((name) => !isIndex(name))]) {
    const file = path.posix.join(folder, each.replaceAll('\\', '/'));
    for (const [name, value] of Object.entries(await built(file))) homes.set(value, { file, name });
  }
  return homes;
}

/**
 * Plans one part for each module that has any of `definitions`, or several if they need different bases.
 *
 * @param register Gives the code that registers one, by its key and an expression for it.
 */
async function partsOf(kind, folder, definitions, { imports, register, basesOf = () => [] }) {
  const homes = await exportsIn(folder);
  const parts = {};
  for (const [key, definition] of Object.entries(definitions)) {
    if (!homes.has(definition))
      throw new Error(`No module in src/${folder} exports the definition of "${key}".`);
    const { file, name } = homes.get(definition);
    const bases = await basesOf(key);
    const part = (parts[[file, bases]] ??= {
      name: `${kind}-${/[\w-]+/.exec(key)}`,
      kind,
      keys: [],
      home: JSON.parse(source(file)),
      bases,
      code: [...bases.map((base) => `import ${source(`loader/parts/${base}.ts`)};`), imports].join('\n'),
    });
    part.keys.push(key);
    const local = `definition${part.keys.length}`;
    part.code += `\nimport { ${name} as ${local} } from ${source(file)};\n${register(JSON.stringify(key), local)};`;
  }
  return Object.values(parts);
}

/** The bases that a tag's output needs, as its own example shows: the elements in it, and a source if it asks one. */
async function basesOfOutput(library, tag) {
  const { Shortcodes } = await built('entries/shortcode.js');
  const bases = new Set();
  const source = new Proxy({}, { get: () => (bases.add('source'), async () => []) });
  const shortcodes = new Shortcodes({ source, onError() {} });
  for (const [name, definition] of Object.entries(library)) shortcodes.add(name, definition);
  const output = await shortcodes.expandAsync(library[tag].example ?? '');
  for (const [, element] of output.matchAll(/<sc-(tabber|widget)\b/g)) bases.add(element);
  return [...bases].sort();
}

async function tagParts() {
  const { library } = await built('library/index.js');
  return partsOf('tag', 'library', library, {
    imports: `import { fillTags } from ${source('loader/parts/expander.ts')};`,
    register: (key, definition) => `fillTags({ ${key}: ${definition} })`,
    basesOf: (tag) => basesOfOutput(library, tag),
  });
}

async function optionParts() {
  (await built('elements/tabber/optional/index.js')).addOptionalBehaviours();
  const behaviours = [...(await built('elements/tabber/behaviours.js')).behaviours().values()];
  const selectorOf = ({ attribute, value }) => (value ? `[${attribute}~=${value} i]` : `[${attribute}]`);
  const bySelector = Object.fromEntries(behaviours.map((behaviour) => [selectorOf(behaviour), behaviour]));
  return partsOf('option', 'elements/tabber/optional', bySelector, {
    imports: `import { addBehaviour } from ${source('elements/tabber/behaviours.ts')};`,
    register: (_, definition) => `addBehaviour(${definition})`,
    basesOf: () => ['tabber'],
  });
}

async function typeParts() {
  return partsOf('type', 'widgets/types', (await built('widgets/types/index.js')).builtInTypes, {
    imports: `import { addBuiltInType } from ${source('widgets/registry.ts')};`,
    register: (key, definition) => `addBuiltInType(${key}, ${definition})`,
    basesOf: () => ['widget'],
  });
}

async function languageParts() {
  const folder = 'words/languages';
  if (!fs.existsSync(path.join(MODULES, folder))) return [];
  const languages = {};
  for (const file of fs.readdirSync(path.join(MODULES, folder)).filter((name) => name.endsWith('.js')))
    languages[path.basename(file, '.js')] = (await built(`${folder}/${file}`)).default;
  return partsOf('language', folder, languages, {
    imports: `import { speak } from ${source('words/words.ts')};`,
    register: (_, words) => `speak(${words})`,
  });
}

/**
 * Gives the `files` that are entries, by name, and the entries that are `generated`. Each of those has `code` that
 * registers what the module at `home` defines, and the `keys` by which the loader asks for it.
 */
export async function planParts() {
  const files = Object.fromEntries(
    [...BASES, 'templates', 'whole', 'debug'].map((part) => [part, `${PARTS}/${part}.ts`]),
  );
  const generated = [await tagParts(), await optionParts(), await typeParts(), await languageParts()].flat();
  return { files: { loader: 'src/entries/loader.ts', ...files }, generated };
}
