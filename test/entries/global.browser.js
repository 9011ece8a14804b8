import * as module from 'sidecode';
import { assert, openPage } from '../support/kit.js';

it('the global has what the module exports', async () => {
  const api = await (await openPage('')).api();
  // `load` belongs to the scripts alone.
  const namesIn = (object) =>
    Object.keys(object)
      .filter((name) => name !== 'load')
      .sort();
  assert.deepEqual(namesIn(api), namesIn(module));
  assert.equal(api.version, (await (await fetch('/package.json')).json()).version);
});
