// Writes dist/web/: loader.js, and the parts that it fetches. It reads dist/modules/, so that comes first.
import { createHash } from 'node:crypto';
import fs from 'node:fs';
import { bundleParts, KINDS } from './bundle.js';
import { planParts } from './plan.js';

const FOLDER = 'dist/web';

const hashOf = (code) =>
  createHash('sha256')
    .update(code)
    .digest('base64url')
    .replace(/[^a-z\d]/gi, '')
    .slice(0, 5)
    .toLowerCase();

function write(file, code, map) {
  const bare = code.replace(/\/\/# sourceMappingURL=.*/, '').trim();
  fs.writeFileSync(`${FOLDER}/${file}`, map ? `${bare}\n//# sourceMappingURL=${file}.map` : bare);
  if (map) fs.writeFileSync(`${FOLDER}/${file}.map`, JSON.stringify({ ...map, file }));
}

/** All that a part imports, at any depth. A part reads its imports as it starts, so a circle could never run. */
function allImports(part, parts, path = []) {
  if (path.includes(part.name))
    throw new Error(`The parts import each other: ${[...path, part.name].join(', ')}.`);
  return part.imports.flatMap((index) => [index, ...allImports(parts[index], parts, [...path, part.name])]);
}

export async function writeWeb() {
  const { loader, parts } = await bundleParts(await planParts());
  if (loader.imports.length) throw new Error('The loader must stand alone, but imports a part.');
  fs.rmSync(FOLDER, { recursive: true, force: true });
  fs.mkdirSync(FOLDER, { recursive: true });

  // src/loader/manifest.ts describes it.
  const manifest = KINDS.map(() => []);
  for (const part of parts) {
    const hash = hashOf(part.code);
    const indirect = part.imports.flatMap((index) => allImports(parts[index], parts, [part.name]));
    const direct = part.imports
      .filter((index) => !indirect.includes(index))
      .sort((one, other) => one - other);
    manifest[KINDS.indexOf(part.kind)].push([part.keys.join(), hash, ...direct]);
    write(`${/[\w-]+/.exec(part.keys[0])}.${hash}.js`, part.code, part.map);
  }
  // On a line of its own, so that the source map only moves down by one.
  const code = `{let PARTS=${JSON.stringify(manifest)};\n${loader.code.replace(/\s*\/\/# .*/, '')}}`;
  write('loader.js', code, { ...loader.map, mappings: `;${loader.map.mappings}` });
}
