// A bundle has hundreds of names in one scope, so a minifier gives most of them two letters. This cuts that scope
// into blocks, in which the names that no other block uses can have one letter again. Functions become arrows on the
// way, so that they join the declarations round them.
import { parse } from 'acorn';
import { analyze } from 'eslint-scope';
import MagicString from 'magic-string';
import { nodesIn } from './syntax-tree.js';

/** With more names of its own, a block leaves too few letters for the functions in it. */
const MOST_NAMES = 35;
/** What a block's braces cost, counted in uses of a name. */
const COST_OF_A_BLOCK = 5;

const isFunction = ({ type }) => type === 'FunctionDeclaration';
const runsNothing = (node) =>
  isFunction(node) || node.declarations?.every(({ init }) => init?.type.endsWith('FunctionExpression'));

/** The statements of the script's outer function. Each has its `users`, once for each use, and those that it `uses`. */
function statementsOf(code) {
  const program = parse(code, { ecmaVersion: 'latest', ranges: true });
  const { block, variables } = analyze(program, { ecmaVersion: 2022 }).globalScope.childScopes[0];
  const statements = (block.body.body ?? []).flatMap((node) =>
    node.directive ? [] : { node, users: [], uses: [] },
  );
  const holding = ({ start }) => statements.find(({ node }) => start >= node.start && start < node.end);
  for (const { identifiers, references } of variables) {
    const users = [...identifiers, ...references.map(({ identifier }) => identifier)].map(holding);
    for (const declaration of identifiers.map(holding).filter(Boolean)) {
      declaration.users.push(...users);
      for (const user of users) user.uses.push(declaration);
    }
  }
  return { statements, end: block.body.end - 1 };
}

/** The functions that a statement above them may call at once. They must stay hoisted. */
function neededEarly(statements) {
  const early = new Set();
  const reached = new Set();
  function reach(statement, from) {
    if (reached.has(statement)) return;
    reached.add(statement);
    if (isFunction(statement.node) && statement.node.start > from) early.add(statement);
    for (const used of statement.uses) reach(used, from);
  }
  for (const each of statements) if (!runsNothing(each.node)) reach(each, each.node.start);
  return early;
}

/** For each declaration that a block could keep to itself: the first and last statements that use it. */
function spansOf(statements) {
  const spans = new Map();
  for (const statement of statements) {
    const { node, users } = statement;
    const places = users.map((user) => statements.indexOf(user));
    // Terser declares a variable of its own with no value, and maybe below its use.
    if ((isFunction(node) || node.declarations?.every(({ init }) => init)) && !places.includes(-1))
      spans.set(statement, { first: Math.min(...places), last: Math.max(...places), uses: places.length });
  }
  return spans;
}

/** The runs of statements, as `[from, until]`, under which the most uses are of a block's own names. */
function bestBlocks(count, spans) {
  const endingAt = Array.from({ length: count }, (_, at) => spans.filter(({ last }) => last === at));
  const best = [{ gain: 0 }];
  for (let from = 0; from < count; from++) {
    for (let at = from, names = 0, gain = best[from].gain - COST_OF_A_BLOCK; at < count; at++) {
      for (const { uses } of endingAt[at].filter(({ first }) => first >= from)) {
        names++;
        gain += uses;
      }
      if (names > MOST_NAMES) break;
      if (!best[at + 1] || gain > best[at + 1].gain) best[at + 1] = { gain, from };
    }
  }
  const blocks = [];
  for (let until = count; until; until = best[until].from) blocks.unshift([best[until].from, until]);
  return blocks;
}

function declareFunction(result, node, keyword) {
  const { start, id, body, end, async, generator } = node;
  const needsOwnScope =
    generator ||
    [...nodesIn(node)].some(({ type, name }) => type === 'ThisExpression' || name === 'arguments');
  const kind = needsOwnScope ? `function${generator ? '*' : ''}` : '';
  result.update(start, id.end, `${keyword} ${id.name}=${async ? 'async ' : ''}${kind}`);
  if (!needsOwnScope) result.prependRight(body.start, '=>');
  result.appendLeft(end, ';');
}

/** Takes a script that is all one strict function. */
export function narrowScopes(code) {
  const { statements: all, end } = statementsOf(code);
  const hoisted = neededEarly(all);
  const statements = all.filter((each) => !hoisted.has(each));
  const spans = spansOf(statements);

  const result = new MagicString(code);
  for (const [from, until] of bestBlocks(statements.length, [...spans.values()])) {
    for (const statement of statements.slice(from, until)) {
      const { node } = statement;
      const span = spans.get(statement);
      const keyword = span?.first >= from && span.last < until ? 'let' : 'var';
      if (isFunction(node)) declareFunction(result, node, keyword);
      else if (node.kind) result.update(node.start, node.start + node.kind.length, keyword);
      else if (node.type === 'ClassDeclaration')
        throw new Error(`A block would hide the class ${node.id.name}.`);
    }
    result.prependRight(statements[from].node.start, '{').appendLeft(statements[until - 1].node.end, '}');
  }
  for (const { node } of hoisted) if (node.end < end) result.move(node.start, node.end, end);
  return { code: result.toString(), map: result.generateMap({ hires: 'boundary' }) };
}
