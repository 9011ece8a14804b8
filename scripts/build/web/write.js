// Writes dist/web/: loader.js, and the parts that it fetches. It reads dist/modules/, so that comes first.
import { createHash } from 'node:crypto';
import fs from 'node:fs';
import { bundleParts, KINDS } from './bundle.js';
import { planParts } from './plan.js';

const hashOf = (code) =>
  createHash('sha256')
    .update(code)
    .digest('base64url')
    .replace(/[^a-z\d]/gi, '')
    .slice(0, 5)
    .toLowerCase();

function write(folder, file, code, map) {
  const bare = code.replace(/\/\/# sourceMappingURL=.*/, '').trim();
  fs.writeFileSync(`${folder}/${file}`, map ? `${bare}\n//# sourceMappingURL=${file}.map` : bare);
  if (map) fs.writeFileSync(`${folder}/${file}.map`, JSON.stringify({ ...map, file }));
}

/** All that a part imports, at any depth. A part reads its imports as it starts, so a circle could never run. */
function allImports(part, parts, path = []) {
  if (path.includes(part.name))
    throw new Error(`The parts import each other: ${[...path, part.name].join(', ')}.`);
  return part.imports.flatMap((index) => [index, ...allImports(parts[index], parts, [...path, part.name])]);
}

/** Gives the parts, each with its `file`. The WordPress plugin has a folder and a plan of its own. */
export async function writeWeb(folder = 'dist/web', plan = planParts()) {
  const { loader, parts } = await bundleParts(await plan);
  if (loader.imports.length) throw new Error('The loader must stand alone, but imports a part.');
  fs.rmSync(folder, { recursive: true, force: true });
  fs.mkdirSync(folder, { recursive: true });

  // src/loader/manifest.ts describes it.
  const manifest = KINDS.map(() => []);
  for (const part of parts) {
    const hash = hashOf(part.code);
    const indirect = part.imports.flatMap((index) => allImports(parts[index], parts, [part.name]));
    const direct = part.imports
      .filter((index) => !indirect.includes(index))
      .sort((one, other) => one - other);
    manifest[KINDS.indexOf(part.kind)].push([part.keys.join(), hash, ...direct]);
    part.file = `${/[\w-]+/.exec(part.keys[0])}.${hash}.js`;
    write(folder, part.file, part.code, part.map);
  }
  // On a line of its own, so that the source map only moves down by one.
  const code = `{let PARTS=${JSON.stringify(manifest)};\n${loader.code.replace(/\s*\/\/# .*/, '')}}`;
  write(folder, 'loader.js', code, { ...loader.map, mappings: `;${loader.map.mappings}` });
  return parts;
}
