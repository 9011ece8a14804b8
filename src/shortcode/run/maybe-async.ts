// Work that stays synchronous until a handler returns a promise.
import { isPromise } from '../../markup/output.js';

export type Maybe<T> = T | PromiseLike<T>;

export const then = <T, U>(value: Maybe<T>, next: (value: T) => Maybe<U>): Maybe<U> =>
  isPromise(value) ? value.then(next) : next(value);

/** Starts `work` on every item before it waits for any, and joins the lists that it gives. */
export function flatMap<T, U>(items: readonly T[], work: (item: T) => Maybe<readonly U[]>): Maybe<U[]> {
  const joined: U[] = [];
  const later: Maybe<readonly U[]>[] = [];
  try {
    for (const item of items) {
      const result = work(item);
      if (later.length || isPromise(result)) later.push(result);
      else for (const each of result) joined.push(each);
    }
  } catch (error) {
    // The caller gets this error. Work that is still running must not add an unhandled one.
    void Promise.allSettled(later as PromiseLike<unknown>[]);
    throw error;
  }
  return later.length
    ? Promise.all(later as PromiseLike<readonly U[]>[]).then((lists) => joined.concat(lists.flat()))
    : joined;
}

export function attempt<T>(work: () => Maybe<T>, recover: (error: unknown) => T): Maybe<T> {
  try {
    const result = work();
    return isPromise(result) ? result.then(undefined, recover) : result;
  } catch (error) {
    return recover(error);
  }
}
