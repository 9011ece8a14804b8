import { html } from '../markup/index.js';
import { defineShortcode } from '../shortcode/index.js';
import { say } from '../words/words.js';
import { TEXT } from './checks.js';
import own from './contact.css?inline';
import family from './family.css?inline';

const TIME_LIMIT = 30_000;

/** Each field's label, and for those that a browser can fill in, its `autocomplete` and `type`. */
const FIELDS = {
  name: ['Name', 'name'],
  email: ['Email', 'email', 'email'],
  phone: ['Phone', 'tel', 'tel'],
  subject: ['Subject'],
  message: ['Message'],
};
type Field = keyof typeof FIELDS;

function field(name: Field) {
  const [label, autocomplete, type = 'text'] = FIELDS[name];
  const control =
    name === 'message'
      ? html`<textarea class="sc-field" name=${name} rows="5" required></textarea>`
      : html`<input class="sc-field" name=${name} type=${type} autocomplete=${autocomplete} required />`;
  return html`<label>${say(label!)}${control}</label>`;
}

async function send(form: HTMLFormElement): Promise<void> {
  const [status, alert] = form.querySelectorAll('p') as unknown as [HTMLElement, HTMLElement];
  // Disabling the button would drop the keyboard's focus.
  const button = form.querySelector('button')!;
  if (button.ariaDisabled) return;
  button.ariaDisabled = 'true';
  status.textContent = say('Sending…');
  alert.textContent = '';
  const response = await fetch(form.action, {
    method: 'POST',
    body: new URLSearchParams(new FormData(form) as unknown as string[][]),
    // Form services then answer in place of redirecting to a page of their own.
    headers: { Accept: 'application/json' },
    signal: AbortSignal.timeout(TIME_LIMIT),
  }).catch(() => undefined);
  button.ariaDisabled = null;
  status.textContent = response?.ok ? form.dataset.success! : '';
  if (response?.ok) form.reset();
  else alert.textContent = say('Your message was not sent. Please try again.');
}

export const contact = defineShortcode({
  description: 'A form that posts to a URL.',
  example: '[contact action="/contact/"]',
  attrs: {
    action: { type: 'url', required: true, privileged: true },
    fields: { type: 'list', options: Object.keys(FIELDS) as Field[], default: ['name', 'email', 'message'] },
    success: TEXT,
  },
  privileged: true,
  styles: family + own,
  render: ({ action, fields, success }) =>
    html`<form
      class="sc-contact"
      method="post"
      action=${action}
      data-success=${success || say('Your message was sent.')}
    >
      ${fields.map(field)}<button class="sc-button sc-fill">${say('Send')}</button>
      <p role="status"></p>
      <p role="alert"></p>
    </form>`,
  setup: (form) =>
    form.addEventListener('submit', (event) => {
      event.preventDefault();
      void send(form as HTMLFormElement);
    }),
});
