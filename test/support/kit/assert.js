import { assert as chai } from '@open-wc/testing';

const shown = (value) => JSON.stringify(value)?.slice(0, 2000);

function matching(isWanted) {
  return (text, pattern, message = '') =>
    chai.ok(
      typeof text === 'string' && pattern.test(text) === isWanted,
      `${message} ${shown(text)} should ${isWanted ? '' : 'not '}match ${pattern}`,
    );
}

/** Chai's assertions, with the names and strictness of `node:assert/strict`, so that all tests read alike. */
export const assert = {
  ok: chai.ok,
  fail: chai.fail,
  equal: chai.strictEqual,
  notEqual: chai.notStrictEqual,
  deepEqual: chai.deepEqual,
  notDeepEqual: chai.notDeepEqual,
  match: matching(true),
  doesNotMatch: matching(false),
  throws: chai.throws,
  rejects: (promise, pattern = /^/) =>
    promise.then(
      () => chai.fail('It should have been rejected.'),
      (error) => assert.match(String(error), pattern),
    ),
};

export const sleep = (milliseconds) => new Promise((resolve) => setTimeout(resolve, milliseconds));

/** Retries an assertion until it holds, and gives its result. */
export async function eventually(assertion, timeout = 15_000) {
  for (const end = Date.now() + timeout; ; await sleep(20)) {
    try {
      return await assertion();
    } catch (error) {
      if (Date.now() > end) throw error;
    }
  }
}

export const becomes = (read, expected, timeout) =>
  eventually(async () => assert.deepEqual(await read(), expected), timeout);
