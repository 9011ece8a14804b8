import assert from 'node:assert/strict';
import { test } from 'node:test';

test('its modules load in Node', async () => {
  assert.equal(typeof (await import('sidecode/builder')).Builder, 'function');
  assert.equal(typeof (await import('sidecode/tinymce')).registerPlugin, 'function');
});
