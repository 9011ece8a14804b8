// Writes dist/web/: loader.js, and the parts that it fetches. It reads dist/modules/, so that comes first.
import { createHash } from 'node:crypto';
import fs from 'node:fs';
import { bundleParts, KINDS } from './bundle.js';
import { filterOf } from './pack-filter.js';
import { planParts } from './plan.js';

const hashOf = (code) =>
  createHash('sha256')
    .update(code)
    .digest('base64url')
    .replace(/[^a-z\d]/gi, '')
    .slice(0, 8)
    .toLowerCase();

function write(folder, { file, code, map }) {
  const bare = code.replace(/\/\/# sourceMappingURL=.*/, '').trim();
  fs.writeFileSync(`${folder}/${file}`, map ? `${bare}\n//# sourceMappingURL=${file}.map` : bare);
  if (map) fs.writeFileSync(`${folder}/${file}.map`, JSON.stringify({ ...map, file }));
}

/** Declares a constant for a file, on a line of its own, so that the source map only moves down by one. */
const withConstant = ({ code, map }, name, value) => ({
  code: `{let ${name}=${JSON.stringify(value)};\n${code.replace(/\s*\/\/# .*/, '')}}`,
  map: { ...map, mappings: `;${map.mappings}` },
});

/** All that a part imports, at any depth. A part reads its imports as it starts, so a circle could never run. */
function allImports(part, parts, path = []) {
  if (path.includes(part.name))
    throw new Error(`The parts import each other: ${[...path, part.name].join(', ')}.`);
  return [
    ...new Set(
      part.imports.flatMap((index) => [index, ...allImports(parts[index], parts, [...path, part.name])]),
    ),
  ];
}

/** A section of the manifest, as src/loader/manifest.ts describes it. */
const sectionOf = (kind, parts) =>
  parts
    .filter((part) => part.kind === kind)
    .map((part) => {
      const indirect = part.imports.flatMap((index) => allImports(parts[index], parts, [part.name]));
      const direct = part.imports.filter((index) => !indirect.includes(index));
      return [part.keys.join(), ...direct.sort((one, other) => one - other)];
    });

/** Gives the parts, each with its `file`. The WordPress plugin has a folder and a plan of its own. */
export async function writeWeb(folder = 'dist/web', planned = planParts()) {
  const plan = await planned;
  const { loader, parts } = await bundleParts(plan);
  if (loader.imports.length) throw new Error('The loader must stand alone, but imports a part.');

  const packs = parts.find(({ name }) => name === 'packs');
  Object.assign(
    packs,
    withConstant(packs, 'SIDECODE_PACKS', [sectionOf('pack', parts), plan.prefixesByPack]),
  );
  const hash = hashOf(parts.map(({ code }) => code).join());
  const packTags = parts.flatMap(({ kind, keys }) => (kind === 'pack' ? keys.slice(1) : []));
  const sections = KINDS.filter((kind) => kind !== 'pack').map((kind) => sectionOf(kind, parts));
  const manifest = [hash, await filterOf(packTags), ...sections];

  fs.rmSync(folder, { recursive: true, force: true });
  fs.mkdirSync(folder, { recursive: true });
  for (const [index, part] of parts.entries()) {
    part.file = `${/\w+/.exec(part.keys[0])}-${index}.${hash}.js`;
    write(folder, part);
  }
  write(folder, { file: 'loader.js', ...withConstant(loader, 'MANIFEST', manifest) });
  return parts;
}
