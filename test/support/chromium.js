import fs from 'node:fs';
import path from 'node:path';

const NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable', 'chrome.exe'];
const MAC_CHROME = '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome';

/** The full path of the first of these programs that is on PATH. */
export const findOnPath = (...names) =>
  (process.env.PATH ?? '')
    .split(path.delimiter)
    .flatMap((folder) => names.map((name) => path.join(folder, name)))
    .find((file) => fs.existsSync(file));

/** How to launch Chromium: CHROME_PATH, else an installed one, else the one inside an npm package. */
export async function chromiumOptions() {
  const installed = process.env.CHROME_PATH ?? findOnPath(...NAMES) ?? [MAC_CHROME].find(fs.existsSync);
  return {
    executablePath: installed ?? (await (await import('@sparticuz/chromium')).default.executablePath()),
    headless: installed ? true : 'shell',
    args: [
      ...(process.getuid?.() === 0 ? ['--no-sandbox'] : []),
      '--disable-gpu',
      '--disable-quic',
      '--no-first-run',
      '--disable-background-networking',
      '--disable-component-update',
      '--disable-sync',
      // No host but loopback resolves, so no test can reach one.
      '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1',
      '--no-proxy-server',
    ],
  };
}
