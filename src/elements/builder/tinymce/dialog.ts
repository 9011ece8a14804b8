// A native dialog. TinyMCE's own keeps the Tab key among its own controls, and differs in each version.
import { adoptStyles } from '../../../dom/adopt-styles.js';
import { say } from '../../../words/words.js';
import { findRuntime, loadRuntime } from '../runtime.js';
import styles from './dialog.css?inline';
import type { FormattedText } from './formatted-text.js';
import { MceText } from './mce-text.js';
import type { MceEditor } from './types.js';

export async function openBuilder(editor: MceEditor, formatted: FormattedText): Promise<void> {
  if (!findRuntime()) await loadRuntime();
  const dialog = Object.assign(document.createElement('dialog'), { className: 'sc-builder-dialog' });
  dialog.setAttribute('aria-label', say('Shortcodes'));
  const title = Object.assign(document.createElement('strong'), { textContent: say('Shortcodes') });
  const button = Object.assign(document.createElement('button'), {
    type: 'button',
    textContent: say('Close'),
  });
  const head = document.createElement('div');
  const builder = document.createElement('sc-builder');

  builder.editor = new MceText(editor, formatted, () => dialog.close());
  button.addEventListener('click', () => dialog.close());
  dialog.addEventListener('close', () => {
    dialog.remove();
    editor.focus();
  });
  head.append(title, button);
  dialog.append(head, builder);
  document.body.append(dialog);
  adoptStyles(dialog, styles);
  dialog.showModal();
  await builder.updateComplete;
  builder.focus();
}
