// A native dialog. TinyMCE's own keeps the Tab key among its own controls, and differs in each version.
import { adoptStyles } from '../../dom/adopt-styles.js';
import { say } from '../../words/words.js';
import { findRuntime, loadRuntime } from './runtime.js';
import styles from './dialog.css?inline';
import type { Editor } from './editors/editor.js';

/**
 * Opens the builder over an editor.
 *
 * @param editorFor Gets a function that closes the dialog, behind which the editor can take no focus.
 */
export async function openBuilder(
  editorFor: (close: () => void) => Editor,
  onClose: () => void,
): Promise<void> {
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

  builder.editor = editorFor(() => dialog.close());
  button.addEventListener('click', () => dialog.close());
  dialog.addEventListener('close', () => {
    dialog.remove();
    onClose();
  });
  head.append(title, button);
  dialog.append(head, builder);
  document.body.append(dialog);
  adoptStyles(dialog, styles);
  dialog.showModal();
  await builder.updateComplete;
  builder.focus();
}
