// One pass over one scope: scan it, run the handlers, and change the DOM where they succeed.
import { isPromise } from '../markup/output.js';
import type { Catalog } from '../shortcode/catalog.js';
import type { Found } from '../shortcode/grammar/found.js';
import { scan } from '../shortcode/grammar/scan.js';
import { checkText } from '../shortcode/limits.js';
import type { Edit } from '../shortcode/run/edits.js';
import { Expansion, type Origin } from '../shortcode/run/expansion.js';
import { attempt } from '../shortcode/run/maybe-async.js';
import { apply } from './apply.js';
import { claim, type Claim } from '../dom/claims.js';
import { PageHost } from './page-host.js';
import { PagePassage } from './page-passage.js';
import { report } from '../dom/report.js';
import { veilCall } from './veil.js';

/** Scopes that are past a limit as a whole. They are reported once. */
const refused = new WeakSet<Element>();

/** Calls whose handlers are still at work, by their first node. */
export const waiting = new Map<Node, Promise<void>>();

interface Result {
  readonly found: Found;
  readonly host: PageHost;
  readonly edits: readonly Edit[];
  /** What kept other passes away while it waited. */
  readonly claim?: Claim;
}

function scanScope(scope: Element, passage: PagePassage, vocabulary: Origin['vocabulary']): Found[] {
  try {
    checkText(passage.text.length);
    return scan(passage, vocabulary);
  } catch (error) {
    refused.add(scope);
    report(scope, (error as Error).message);
    return [];
  }
}

export function expandScope(scope: Element, catalog: Catalog, vocabulary: Origin['vocabulary']): void {
  if (refused.has(scope)) return;
  const passage = new PagePassage(scope);
  const all = scanScope(scope, passage, vocabulary);
  passage.cut(all);

  const origin: Origin = { passage, vocabulary, trust: catalog.trust, through: [] };
  const used = { calls: 0, output: 0 };
  let results: Result[] = [];
  let hasRefused = false;

  /** Leaves a call as typed. Once a limit is reached every later call fails too, so only the first says so. */
  function refuse(found: Found, host: PageHost, error: unknown): Edit[] {
    if (!hasRefused) host.onError(error as Error);
    hasRefused = true;
    return [
      { kind: 'keep', start: found.start, end: found.end, tag: found.kind === 'call' ? found.name : '*' },
    ];
  }

  function applyResults(): void {
    const ready = results.sort((one, other) => one.found.start - other.found.start);
    results = [];
    for (const { claim: its } of ready) if (its) its.isOver = true;
    apply(
      passage,
      ready.flatMap(({ edits }) => edits),
    );
    for (const { host } of ready) host.finish();
  }

  async function applyLater(
    found: Found,
    host: PageHost,
    promise: PromiseLike<readonly Edit[]>,
  ): Promise<void> {
    const its: Claim = { reason: 'waiting' };
    claim(passage.nodesIn(found), its);
    const unveil = veilCall(passage, found);
    const edits = await promise;
    unveil();
    results.push({ found, host, edits, claim: its });
    // Handlers that end together are applied together.
    await Promise.resolve();
    applyResults();
  }

  for (const found of all) {
    const node = passage.nodeFrom(found.start);
    const host = new PageHost(scope, node);
    const edits = attempt(
      () => new Expansion(catalog, host, used).edits(origin, found, { call: null, origin }),
      (error) => refuse(found, host, error),
    );
    if (isPromise(edits))
      waiting.set(
        node,
        applyLater(found, host, edits).finally(() => waiting.delete(node)),
      );
    else results.push({ found, host, edits });
  }
  applyResults();
}
