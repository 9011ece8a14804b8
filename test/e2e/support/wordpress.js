// A real WordPress on loopback, for the length of one test file.
import { execFileSync } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import net from 'node:net';
import os from 'node:os';
import path from 'node:path';

const control = (...args) =>
  execFileSync('bash', [path.join(import.meta.dirname, 'wordpress.sh'), ...args], {
    encoding: 'utf8',
    maxBuffer: 2 ** 28,
  });

async function freePort() {
  const probe = net.createServer();
  await once(probe.listen(0, '127.0.0.1'), 'listening');
  const { port } = probe.address();
  await once(probe.close(), 'close');
  return port;
}

/**
 * Starts an empty site with Twenty Twenty-One, and stops it when the process ends. The site has its `url`,
 * its `root` folder, with a copy of dist/ at `/dist/`, and `php(code, input)`, which runs `code` inside it as
 * the administrator, with `input` as `$input`, and gives what it prints.
 */
export async function startWordPress() {
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'sidecode-wp-'));
  process.once('exit', () => {
    control('stop', folder);
    fs.rmSync(folder, { recursive: true });
  });
  for (const signal of ['SIGINT', 'SIGTERM']) process.once(signal, () => process.exit(1));

  const url = control('start', folder, `${await freePort()}`).trim();
  const root = path.join(folder, 'www');
  fs.cpSync('dist', path.join(root, 'dist'), { recursive: true });

  function php(code, input = null) {
    const readInput = `$input = json_decode(file_get_contents(__DIR__ . '/input.json'), true);`;
    fs.writeFileSync(path.join(folder, 'input.json'), JSON.stringify(input));
    fs.writeFileSync(path.join(folder, 'run.php'), `<?php ${readInput}\n${code}`);
    return control('eval', folder, path.join(folder, 'run.php'));
  }
  return { url, root, php };
}
