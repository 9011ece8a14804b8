import fs from 'node:fs';
import path from 'node:path';
import MagicString from 'magic-string';

/** A self-contained script has nothing to fetch, so each `import()` becomes a plain import, with no machinery. */
export const staticImports = () => ({
  name: 'static-imports',
  transform(code, id) {
    if (!id.endsWith('.ts') || !code.includes('import(')) return null;
    const result = new MagicString(code);
    result.replace(/\bimport\(["']([^"']+)["']\)/g, (_, address) => {
      const source = fs.readFileSync(path.resolve(id, '..', address.replace(/js$/, 'ts')), 'utf8');
      const names = source.match(/(?<=^export (?:const|function|async function) )\w+/gm);
      result.append(`\nimport { ${names} } from '${address}';`);
      return `Promise.resolve({ ${names} })`;
    });
    return { code: result.toString(), map: result.generateMap({ hires: 'boundary' }) };
  },
});
