// Properties that only Sidecode's own code reads, and that the scripts therefore shorten. One that is missing here
// only costs bytes. None may be public, be stored, or pass from one of our scripts to the modules, which keep the
// long names. Terser leaves alone whatever the browser also has.
export const PRIVATE_NAMES = `
  tokens specOf edits vocabulary found taken place through withOrphans isBlock isGuess isLimited literal nodeFrom
  around due startOf spells route filtersOf trims pieces made nodesIn nodeUntil spelling parentOf textOf onAdd
  isSelfClosing holders standIn mayWait idPrefix isHorizontal isOver isIntact onIdle onDue makeAllDue isMade loads
  planRefresh valueStart isVoid isLiteral entity isSettled writtenOf isIdTaken noteChanges placeCall slots onOutput
  isInUrl lacksZone concerns takeTemplates addComplete catalog hasBody replaceBody forgetUpdates fresh
  marked boxes wrappers shells others hasStarted awaited decide unobserved correct isFirstLook
  passage sections room remeasure onMeasure choose invalidate members encoded entryOf orphan holding onChange
  isStandIn bar isHidden owned beside hasNames hasMenu ending unused reader isMarkup rewrites ends isTag
  callsOf isEmpty revise lineAt amend dress wraps folded`
  .trim()
  .split(/\s+/);

// No property of ours has such a name: one letter, or one of the commonest and another.
const LETTERS = [...'etnrioaslcudfphmg'];
const SHORT = [...LETTERS, ...LETTERS.flatMap((first) => LETTERS.map((second) => second + first))].filter(
  (name) => !/^(?:at|id|if|in|is|do|of|on|to|up|ad|ut|dd|dl|dt|hr|li|ol|td|th|tr|ul|em|go|pt|re)$/.test(name),
);

/** Terser's options. Each name is the same in every file, so that the loader's parts agree. */
export function shortNames(code) {
  const quoted = PRIVATE_NAMES.find((name) => new RegExp(`["'\`]${name}["'\`]\\s*(?:in\\b|\\])`).test(code));
  if (quoted) throw new Error(`"${quoted}" is used as a string, so it cannot be in private-names.js.`);
  const props = Object.fromEntries(PRIVATE_NAMES.map((name, at) => [`$${name}`, SHORT[at]]));
  return {
    mangle: { properties: { regex: new RegExp(`^(?:${PRIVATE_NAMES.join('|')})$`) } },
    nameCache: { props: { props } },
  };
}
