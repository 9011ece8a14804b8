import fs from 'node:fs';
import path from 'node:path';

const { exports } = JSON.parse(fs.readFileSync('package.json', 'utf8'));

const sourceOf = (module) => module.replace('./dist/modules', 'src').replace(/js$/, 'ts');

/** The modules of package.json's `exports`. A pattern gives one for each source file in its folder. */
export const entryPoints = Object.entries(exports)
  .filter(([, target]) => target.types)
  .flatMap(([subpath, { types, default: module }]) => {
    const source = sourceOf(module);
    const stems = subpath.includes('*')
      ? fs.readdirSync(path.dirname(source)).map((file) => path.basename(file, '.ts'))
      : [''];
    return stems.sort().map((stem) => ({
      name: subpath.replace('.', 'sidecode').replace('*', stem),
      source: source.replace('*', stem),
      types: types.replace('*', stem),
    }));
  });
