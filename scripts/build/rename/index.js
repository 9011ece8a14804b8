// A minifier names variables in the order of their scope. This names them so that code reads like the code before it,
// which gzip then need not spell again. No name changes its length, so source maps stay true.
import { DeflatedText } from './deflated-text.js';
import { variablesOf } from './variables.js';

const LETTERS = 'etnriaoscludfpmhg';
/** A name that is written more often is rarely worth the time that it takes to judge. */
const MOST_PLACES = 50;
const PASSES = [
  { alsoCopies: false, leastGain: 2 },
  { alsoCopies: true, leastGain: 0 },
  { alsoCopies: true, leastGain: 0.5 },
];

/** The variables that must trade the two names if `variable` is to be called `letter`. None if that cannot be. */
function tradersFor(variable, letter) {
  const traders = new Set([variable]);
  let places = 0;
  for (const { name, isFixed, rivals, places: own } of traders) {
    if (isFixed || (places += own.length) > MOST_PLACES) return [];
    const wanted = name === letter ? variable.name : letter;
    for (const rival of rivals) if (rival.name === wanted) traders.add(rival);
  }
  return [...traders];
}

function trade(text, traders, one, other) {
  for (const trader of traders) {
    trader.name = trader.name === one ? other : one;
    for (const place of trader.places) text.set(place, trader.name.charCodeAt(0));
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
  for (const letter of LETTERS.replace(name, '')) {
    const traders = tradersFor(variable, letter);
    if (!traders.length) continue;
    const { stretches, before } = traders.length > 1 ? measure(traders) : (alone ??= measure(traders));
    trade(text, traders, name, letter);
    const gain = before - bitsOf(stretches);
    trade(text, traders, name, letter);
    if (gain > best.gain) best = { gain, traders, letter };
  }
  trade(text, best.traders, name, best.letter);
}

/** Which places in the code name the same variable. */
const bindingsOf = (variables) => variables.map(({ places }) => places.join()).sort().join(' ');

/** Takes minified code in ASCII. */
export function renameForGzip(code, { fileName }) {
  const all = variablesOf(code);
  const variables = all
    .filter(({ name, isFixed }) => name.length === 1 && !isFixed)
    .sort((one, other) => one.places[0] - other.places[0]);
  const text = new DeflatedText(code);
  for (const pass of PASSES) {
    text.survey();
    for (const variable of variables) takeBestName(text, variable, pass);
  }
  const renamed = text.bytes.toString('latin1');
  if (bindingsOf(variablesOf(renamed)) !== bindingsOf(all))
    throw new Error(`Renaming has changed what a name in ${fileName} means.`);
  return { code: renamed, map: null };
}
