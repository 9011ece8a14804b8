// A script's short variables, and which of them cannot share a name.
import { parse } from 'acorn';
import { analyze } from 'eslint-scope';
import { nodesIn } from '../syntax-tree.js';

const innermost = (scope, at) => {
  const inner = scope.childScopes.find(({ block }) => block.start <= at && at < block.end);
  return inner ? innermost(inner, at) : scope;
};

/** `catch (e) { let e }` is an error, though these are two scopes. */
const bodyOfCatch = ({ type, block, childScopes }) =>
  type === 'catch' ? childScopes.filter((child) => child.block === block.body) : [];

/** The private members of each class, without their `#`. Those of a class inside it count as its own. */
function membersOf(program) {
  let classEnd = 0;
  return [...nodesIn(program)].flatMap((node) => {
    if (node.type !== 'ClassBody' || node.start < classEnd) return [];
    classEnd = node.end;
    const members = new Map();
    for (const { type, name, start } of nodesIn(node)) {
      if (type !== 'PrivateIdentifier') continue;
      if (!members.has(name)) members.set(name, { name, places: [], isFixed: false });
      members.get(name).places.push(start + 1);
    }
    for (const member of members.values())
      member.rivals = [...members.values()].filter((other) => other !== member);
    return [...members.values()];
  });
}

/**
 * Each variable has its `name`, the `places` where that is written, and its `rivals`: those that it would hide or be
 * hidden by. One that `isFixed` must keep its name.
 */
export function variablesOf(code) {
  const program = parse(code, { ecmaVersion: 'latest', ranges: true });
  const { scopes, globalScope } = analyze(program, { ecmaVersion: 2022 });
  const alsoKeys = new Set(
    [...nodesIn(program)].flatMap(({ shorthand, key }) => (shorthand ? key.start : [])),
  );
  const globals = globalScope.through.map((use) => ({
    name: use.identifier.name,
    scope: globalScope,
    identifiers: [],
    references: [use],
  }));

  const all = new Map();
  for (const variable of [...scopes.flatMap(({ variables }) => variables), ...globals]) {
    const { name, scope, identifiers, references, defs } = variable;
    if (name.length > 2) continue;
    const written = [...identifiers, ...references.map(({ identifier }) => identifier)];
    const places = [...new Set(written.map(({ start }) => start))].sort((one, other) => one - other);
    // A class's name is declared twice, outside it and inside.
    const isFixed =
      scope === globalScope || defs[0].type === 'ClassName' || places.some((at) => alsoKeys.has(at));
    all.set(variable, { name, places, isFixed, rivals: new Set() });
  }

  for (const [{ scope: home, identifiers, references }, variable] of all) {
    const passed = new Set([home, ...bodyOfCatch(home)]);
    const uses = [
      ...references.map(({ from }) => from),
      ...identifiers.map(({ start }) => innermost(home, start)),
    ];
    for (const use of uses) for (let scope = use; !passed.has(scope); scope = scope.upper) passed.add(scope);
    for (const scope of passed) {
      for (const rival of scope.variables.map((each) => all.get(each))) {
        if (!rival || rival === variable) continue;
        variable.rivals.add(rival);
        rival.rivals.add(variable);
      }
    }
  }
  return [...all.values(), ...membersOf(program)];
}
