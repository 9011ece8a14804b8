import { expect, fixture, waitUntil } from '@open-wc/testing';
import { add } from 'sidecode';
import { registerPlugin } from 'sidecode/tinymce';

const loadScript = (src) =>
  new Promise((onload, onerror) =>
    document.head.append(Object.assign(document.createElement('script'), { src, onload, onerror })),
  );

describe('sidecode/tinymce', () => {
  it('registers with a TinyMCE that loads later, and builds from the registry of `sidecode`', async () => {
    add('phone', () => '555-0100');
    await loadScript('/node_modules/tinymce/tinymce.min.js');
    registerPlugin(window.tinymce);
    const [editor] = await window.tinymce.init({
      target: await fixture('<textarea></textarea>'),
      license_key: 'gpl',
      plugins: 'sidecode',
      toolbar: 'sidecode',
    });

    editor.execCommand('sidecode');
    await waitUntil(() => document.querySelector('dialog[open]'), 'no dialog', { timeout: 10_000 });
    const builder = document.querySelector('sc-builder');
    [...builder.shadowRoot.querySelectorAll('.name')].find((name) => name.textContent === 'phone').click();
    await builder.updateComplete;
    builder.shadowRoot.querySelector('[part~=primary]').click();
    expect(editor.getContent()).to.equal('<p>[phone]</p>');
    editor.remove();
  });
});
