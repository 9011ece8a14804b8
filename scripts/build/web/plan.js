// Works out from the built modules which parts there are, and which of them each tag, element and option needs.
import fs from 'node:fs';
import path from 'node:path';
import { built, MODULES } from '../built.js';

const PARTS = 'src/loader/parts';

/** The parts that the others build on. Each is a file of src/loader/parts. */
export const BASES = ['tabber', 'source', 'widget', 'expander'];

const source = (file) =>
  JSON.stringify(path.resolve('src', file).replaceAll('\\', '/').replace(/\.js$/, '.ts'));

/**
 * For each value that a module in `folder` exports, alone or in a table: that module's file, the name, and the key in
 * the table. An index counts last, and so does a table.
 */
async function exportsIn(folder) {
  const homes = new Map();
  const files = fs.readdirSync(path.join(MODULES, folder), { recursive: true });
  const isIndex = (name) => path.basename(name) === 'index.js';
  const modules = files.filter((name) => name.endsWith('.js')).sort();
  const exported = [];
  for (const each of [...modules.filter(isIndex), ...modules.filter((name) => !isIndex(name))]) {
    const file = path.posix.join(folder, each.replaceAll('\\', '/'));
    for (const [name, value] of Object.entries(await built(file))) exported.push({ file, name, value });
  }
  for (const { value, ...home } of exported)
    for (const [key, inner] of Object.entries(value ?? {})) homes.set(inner, { ...home, key });
  for (const { value, ...home } of exported) homes.set(value, home);
  return homes;
}

/**
 * Plans one part for each module that has any of `definitions`, or several if they need different bases.
 *
 * @param register Gives the code that registers them, from an expression for an object of them by key.
 */
async function partsOf(kind, folder, definitions, { imports, register, basesOf = () => [] }) {
  const homes = await exportsIn(folder);
  const parts = {};
  for (const [key, definition] of Object.entries(definitions)) {
    if (!homes.has(definition))
      throw new Error(`No module in src/${folder} exports the definition of "${key}".`);
    const { file, name, key: inTable } = homes.get(definition);
    const bases = await basesOf(key);
    const part = (parts[[file, bases]] ??= {
      name: `${kind}-${/[\w-]+/.exec(key)}`,
      kind,
      keys: [],
      table: [],
      home: JSON.parse(source(file)),
      bases,
      code: [...bases.map((base) => `import ${source(`loader/parts/${base}.ts`)};`), imports].join('\n'),
    });
    part.keys.push(key);
    const local = `definition${part.keys.length}`;
    part.code += `\nimport { ${name} as ${local} } from ${source(file)};`;
    part.table.push(`${JSON.stringify(key)}: ${local}${inTable ? `[${JSON.stringify(inTable)}]` : ''}`);
  }
  return Object.values(parts).map(({ table, ...part }) => ({
    ...part,
    code: `${part.code}\n${register(`{ ${table} }`)};`,
  }));
}

/** The bases that a tag's output needs, as its own example shows: the elements in it, and a source if it asks one. */
async function basesOfOutput(definitions, tag) {
  const { Shortcodes } = await built('entries/shortcode.js');
  const bases = new Set();
  const source = new Proxy({}, { get: () => (bases.add('source'), async () => []) });
  const shortcodes = new Shortcodes({ source, onError() {} });
  shortcodes.use(definitions);
  const output = await shortcodes.expandAsync(definitions[tag].example ?? '');
  for (const [, element] of output.matchAll(/<sc-(tabber|widget)\b/g)) bases.add(element);
  return [...bases].sort();
}

async function tagParts() {
  const { library } = await built('library/index.js');
  return partsOf('tag', 'library', library, {
    imports: `import { fillTags } from ${source('loader/parts/expander.ts')};`,
    register: (table) => `fillTags(${table})`,
    basesOf: (tag) => basesOfOutput(library, tag),
  });
}

/** What src/loader/parts/packs.ts describes. */
async function packParts() {
  const { library } = await built('library/index.js');
  const { packs: all, ...packs } = await built('packs/index.js');
  const parts = [];
  const prefixesByPack = {};
  for (const [pack, definitions] of Object.entries(packs)) {
    const tags = Object.keys(definitions);
    const stems = [...new Set(tags.map((tag) => /^[^_]*_?/.exec(tag)[0]))];
    const prefixes = tags.flatMap((tag) => (tag.endsWith('*') ? tag.slice(0, -1) : []));
    prefixesByPack[pack] = stems.length === 1 ? stems : prefixes;
    // Of two packs with one tag, `all` says which has it.
    const own = tags.filter((tag) => all[tag] === definitions[tag] && !Object.hasOwn(library, tag));
    const its = await partsOf(
      'pack',
      `packs/${pack}`,
      Object.fromEntries(own.map((tag) => [tag, all[tag]])),
      {
        imports: `import { fillPack } from ${source('loader/fill-pack.ts')};`,
        register: (table) => `fillPack(${table})`,
        basesOf: (tag) => basesOfOutput({ ...library, ...all }, tag),
      },
    );
    const keyOf = (tag) => tag.toLowerCase() + (all[tag].prose ? '=' : '');
    parts.push(...its.map((part) => ({ ...part, keys: [pack, ...part.keys.map(keyOf)] })));
  }
  return { parts, prefixesByPack };
}

async function optionParts() {
  (await built('elements/tabber/optional/index.js')).addOptionalBehaviours();
  const behaviours = [...(await built('elements/tabber/behaviours.js')).behaviours().values()];
  const selectorOf = ({ attribute, value }) => (value ? `[${attribute}~=${value} i]` : `[${attribute}]`);
  const bySelector = Object.fromEntries(behaviours.map((behaviour) => [selectorOf(behaviour), behaviour]));
  return partsOf('option', 'elements/tabber/optional', bySelector, {
    imports: `import { addBehaviour } from ${source('elements/tabber/behaviours.ts')};`,
    register: (table) => `Object.values(${table}).forEach(addBehaviour)`,
    basesOf: () => ['tabber'],
  });
}

async function typeParts() {
  return partsOf('type', 'widgets/types', (await built('widgets/types/index.js')).builtInTypes, {
    imports: `import { addBuiltInType } from ${source('widgets/registry.ts')};`,
    register: (table) => `for (const entry of Object.entries(${table})) addBuiltInType(...entry)`,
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
    register: (table) => `speak(Object.values(${table})[0])`,
  });
}

/**
 * Gives the `files` that are entries, by name, and the entries that are `generated`. Each of those has `code` that
 * registers what the module at `home` defines, and the `keys` by which the loader asks for it.
 */
export async function planParts() {
  const files = Object.fromEntries(
    [...BASES, 'templates', 'packs', 'salvage', 'whole', 'debug', 'hint'].map((part) => [
      part,
      `${PARTS}/${part}.ts`,
    ]),
  );
  const { parts, prefixesByPack } = await packParts();
  const generated = [
    await tagParts(),
    await optionParts(),
    await typeParts(),
    await languageParts(),
    parts,
  ].flat();
  return { files: { loader: 'src/entries/loader.ts', ...files }, generated, prefixesByPack };
}
