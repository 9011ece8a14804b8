// Runs one heavy text at a share of the full size, and prints what came of it: `node weigh.js posts 0.1`.
import { expand, FULL_SIZE, HEAVY_TEXTS } from './heavy-texts.js';

const [name, share = 1] = process.argv.slice(2);
const [make, work = expand()] = HEAVY_TEXTS[name];
// Through bytes, so that it is one flat string, as a file's text is.
const text = Buffer.from(make(Math.floor(FULL_SIZE * share))).toString();

const start = process.cpuUsage();
let refusal;
try {
  const result = await work(text);
  // Reading a character makes the engine finish a string that it had only planned.
  if (typeof result === 'string') result.charCodeAt(1);
} catch (error) {
  if (!(error instanceof RangeError)) throw error;
  refusal = error.message;
}
const { user, system } = process.cpuUsage(start);
console.log(
  JSON.stringify({
    refusal,
    milliseconds: (user + system) / 1000,
    megabytes: process.resourceUsage().maxRSS / 1024,
  }),
);
