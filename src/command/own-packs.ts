import fs from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { Shortcodes, type Pack } from '../shortcode/index.js';
import { BadInput, withFile } from './bad-input.js';

/** The pack that a module given with `--use` exports. */
export async function loadPack(name: string): Promise<Pack> {
  withFile(name, 'read', () => fs.accessSync(name, fs.constants.R_OK));
  const url = pathToFileURL(path.resolve(name)).href;
  try {
    const { default: pack } = (await import(url)) as { default?: Pack };
    if (!pack) throw new Error('it has no default export. Write export default { tag: { render() {…} } }.');
    // A registry says what is wrong with a pack.
    new Shortcodes().use(pack);
    return pack;
  } catch (error) {
    const { message = String(error), stack } = (error ?? {}) as Partial<Error>;
    const line = /^:(\d+)/.exec(stack?.split(url)[1] ?? '')?.[1];
    throw new BadInput(`${name}${line ? `, line ${line}` : ''}: --use cannot load this: ${message}`);
  }
}
