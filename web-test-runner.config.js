import fs from 'node:fs';
import { chromeLauncher, defaultReporter } from '@web/test-runner';
import { chromiumOptions } from './test/support/chromium.js';

const { exports } = JSON.parse(fs.readFileSync('package.json', 'utf8'));

/** Tests import `sidecode/NAME` as users do, and get the built module. */
const ownPackage = {
  name: 'own-package',
  resolveImport: ({ source }) =>
    source.startsWith('sidecode') ? exports[source.replace('sidecode', '.')]?.default.slice(1) : undefined,
};

const testsOf = (suite) => (suite ? [...suite.tests, ...suite.suites.flatMap(testsOf)] : []);

/** Leaves the totals where scripts/test.js looks for them. */
const countReporter = {
  onTestRunFinished({ sessions }) {
    if (!process.env.COUNTS_FILE) return;
    const tests = sessions.flatMap((session) => testsOf(session.testResults)).filter((test) => !test.skipped);
    const passed = tests.filter((test) => test.passed).length;
    fs.writeFileSync(process.env.COUNTS_FILE, JSON.stringify({ passed, failed: tests.length - passed }));
  },
};

export default {
  files: 'test/**/*.browser.js',
  hostname: '127.0.0.1',
  nodeResolve: { exportConditions: ['browser', 'production'] },
  plugins: [ownPackage],
  // Focus and key presses belong to one page at a time.
  concurrency: 1,
  browsers: [chromeLauncher({ launchOptions: await chromiumOptions() })],
  reporters: [defaultReporter(), countReporter],
  testFramework: { config: { timeout: 15_000 } },
};
