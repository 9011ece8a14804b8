// Lets `npm start` and `npm test` be the first command on a fresh clone.
import { execSync } from 'node:child_process';
import fs from 'node:fs';

const { dependencies, devDependencies } = JSON.parse(fs.readFileSync('package.json', 'utf8'));
const isMissing = (name) => !fs.existsSync(`node_modules/${name}/package.json`);

if (Object.keys({ ...dependencies, ...devDependencies }).some(isMissing)) {
  execSync('npm ci --include=dev --ignore-scripts --no-audit --no-fund', { stdio: 'inherit' });
}
