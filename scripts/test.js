// Runs one group of tests against dist/, and ends with one line that counts them all.
//   unit: test/**/*.test.js in Node's runner, then test/**/*.browser.js in @web/test-runner
//   e2e:  test/e2e/*.e2e.js in Node's runner
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { chromiumOptions } from '../test/support/chromium.js';

const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'sidecode-test-'));
const countsFile = path.join(folder, 'counts.json');
const total = { passed: 0, failed: 0 };

const filesEnding = (suffix) =>
  fs
    .readdirSync('test', { recursive: true })
    .filter((file) => file.endsWith(suffix))
    .map((file) => path.join('test', file));

function run(...args) {
  fs.writeFileSync(countsFile, '');
  const env = { ...process.env, COUNTS_FILE: countsFile };
  const { status } = spawnSync(process.execPath, args, { stdio: 'inherit', env });
  const { passed = 0, failed = 0 } = JSON.parse(fs.readFileSync(countsFile, 'utf8') || '{}');
  total.passed += passed;
  // A runner that crashed or ran nothing has failed, whatever it counted.
  total.failed += failed || (status === 0 && passed ? 0 : 1);
}

const runInNode = (suffix, concurrency) =>
  run(
    '--test',
    `--test-concurrency=${concurrency}`,
    ...['--test-reporter=spec', '--test-reporter-destination=stdout'],
    ...['--test-reporter=./test/support/count-reporter.js', `--test-reporter-destination=${countsFile}`],
    ...filesEnding(suffix),
  );

// The browser from npm unpacks itself on first use, which tests that run side by side must not race to do.
await chromiumOptions();

if (process.argv[2] === 'e2e') {
  runInNode('.e2e.js', 1);
} else {
  runInNode('.test.js', Math.min(4, os.availableParallelism()));
  run('node_modules/@web/test-runner/dist/bin.js');
}

fs.rmSync(folder, { recursive: true });
console.log(`${total.passed} passed, ${total.failed} failed`);
process.exitCode = total.failed ? 1 : 0;
