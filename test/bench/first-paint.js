// What a script in the head costs a visitor on a slow phone connection.
import fs from 'node:fs';
import { interleaved, longer } from './measure.js';
import { themeCss, themePage } from './theme.js';

const SLOW_PHONE = {
  offline: false,
  latency: 150,
  downloadThroughput: 1.6e6 / 8,
  uploadThroughput: 750e3 / 8,
};

/** Each script, with the most that it may add. */
const SCRIPTS = [
  ['sidecode.js', undefined],
  ['web/loader.js', 1.03],
].filter(([file]) => fs.existsSync(`dist/${file}`));

/** Runs in the page. */
const paintTime = () =>
  new Promise((resolve) => {
    new PerformanceObserver((list) => {
      const [paint] = list.getEntriesByName('first-contentful-paint');
      if (paint) resolve(paint.startTime);
    }).observe({ type: 'paint', buffered: true });
  });

/** Runs in the page. A script that did nothing would paint early too. */
const hasStarted = () =>
  !!document.querySelector('sc-tabber')?.shadowRoot && !document.body.textContent.includes('[notice');

export async function* paint({ inPage }) {
  const files = { '/style.css': themeCss() };
  const time = (file) => () => {
    const script = file
      ? `<script src="/dist/${file}" data-tabs="#secondary" data-shortcodes=".entry-content"></script>`
      : '';
    const work = async (page) => {
      const milliseconds = await page.evaluate(paintTime);
      if (file) await page.waitForFunction(hasStarted);
      return milliseconds;
    };
    return inPage(themePage(script), work, { files, network: SLOW_PHONE });
  };
  const contenders = Object.fromEntries(SCRIPTS.map(([file]) => [file, time(file)]));
  const times = await interleaved({ none: time(), ...contenders }, 11, 1);
  for (const [file, target] of SCRIPTS)
    yield longer(`First paint with ${file}, beside no script`, times[file], times.none, target);
}
