// A minifier names variables in the order of their scope. This names them so that code reads like the code before it,
// which gzip then need not spell again. No name changes its length, so source maps stay true.
import { DeflatedText } from './deflated-text.js';
import { remembered } from './remembered.js';
import { variablesOf } from './variables.js';

const LETTERS = [...'etnriaoscludfpmhg'];
/** A name that is written more often is rarely worth the time that it takes to judge. */
const MOST_PLACES = 80;
const PASSES = [
  { alsoCopies: false, leastGain: 2 },
  // Taking a small loss lets a name out of a choice that was only the best nearby.
  ...[-3, -2, -1.2, -0.6].map((leastGain) => ({ alsoCopies: true, leastGain })),
  { alsoCopies: true, leastGain: 0 },
  { alsoCopies: true, leastGain: 0.5 },
];

const PAIRS = LETTERS.flatMap((first) => LETTERS.map((second) => first + second));
const KEYWORDS = /^(?:do|if|in|of)$/;

/** For a name of two letters: those that differ in one, and all of the commonest letters that are free. */
function namesToTry({ name, rivals }) {
  if (name.length === 1) return LETTERS;
  const taken = new Set([...rivals].map((rival) => rival.name));
  const near = [...LETTERS, ...'bvyw'].flatMap((letter) => [letter + name[1], name[0] + letter]);
  const free = PAIRS.filter((pair) => !taken.has(pair)).slice(0, 30);
  return [...near, ...free].filter((each) => !KEYWORDS.test(each));
}

/** The variables that must trade the two names if `variable` is to be called `newName`. None if that cannot be. */
function tradersFor(variable, newName) {
  const traders = new Set([variable]);
  let places = 0;
  for (const { name, isFixed, rivals, places: own } of traders) {
    if (isFixed || (places += own.length) > MOST_PLACES) return [];
    const wanted = name === newName ? variable.name : newName;
    for (const rival of rivals) if (rival.name === wanted) traders.add(rival);
  }
  return [...traders];
}

function trade(text, traders, one, other) {
  for (const trader of traders) {
    trader.name = trader.name === one ? other : one;
    for (const place of trader.places)
      for (let at = 0; at < one.length; at++) text.set(place + at, trader.name.charCodeAt(at));
  }
}

function takeBestName(text, variable, { alsoCopies, leastGain }) {
  const { name } = variable;
  const bitsOf = (stretches) => stretches.reduce((sum, [from, until]) => sum + text.bits(from, until), 0);
  function measure(traders) {
    const places = traders.flatMap(({ places }) => places);
    const stretches = text.stretchesRound(places, alsoCopies);
    return { stretches, before: bitsOf(stretches) };
  }
  let best = { gain: leastGain, traders: [] };
  let alone;
  for (const newName of namesToTry(variable)) {
    const traders = newName === name ? [] : tradersFor(variable, newName);
    if (!traders.length) continue;
    const { stretches, before } = traders.length > 1 ? measure(traders) : (alone ??= measure(traders));
    trade(text, traders, name, newName);
    const gain = before - bitsOf(stretches);
    trade(text, traders, name, newName);
    if (gain > best.gain) best = { gain, traders, newName };
  }
  trade(text, best.traders, name, best.newName);
}

/** Which places in the code name the same variable. */
const bindingsOf = (variables) =>
  variables
    .map(({ places }) => places.join())
    .sort()
    .join(' ');

function renamed(code, fileName, passes) {
  const all = variablesOf(code);
  const variables = all
    .filter(({ name, isFixed }) => name.length < 3 && !isFixed)
    .sort((one, other) => one.places[0] - other.places[0]);
  const text = new DeflatedText(code);
  for (const pass of passes) {
    text.survey();
    for (const variable of variables) takeBestName(text, variable, pass);
  }
  const result = text.bytes.toString('latin1');
  if (bindingsOf(variablesOf(result)) !== bindingsOf(all))
    throw new Error(`Renaming has changed what a name in ${fileName} means.`);
  return result;
}

/** Takes minified code in ASCII. Only the scripts with the tightest budgets get all the passes, which take time. */
export function renameForGzip(code, { fileName }) {
  const passes = /^(?:loader|sidecode(?:-tabs)?)\.js$/.test(fileName) ? PASSES : PASSES.slice(0, 1);
  return { code: remembered(code, () => renamed(code, fileName, passes)), map: null };
}
