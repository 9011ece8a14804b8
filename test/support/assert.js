// Assertions that read and work alike in Node and in a browser.

const shown = (value) => JSON.stringify(value)?.slice(0, 2000);

/** Chai's assertions, with the names and strictness of `node:assert/strict`. */
function likeNode(chai) {
  const matching =
    (isWanted) =>
    (text, pattern, message = '') =>
      chai.ok(
        typeof text === 'string' && pattern.test(text) === isWanted,
        `${message} ${shown(text)} should ${isWanted ? '' : 'not '}match ${pattern}`,
      );
  return {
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
}

export const assert = globalThis.document
  ? likeNode((await import('@open-wc/testing')).assert)
  : (await import('node:assert/strict')).default;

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
