// The search field and the list. One row is in the tab order, and the arrow keys move among them all.
import { html, nothing, type TemplateResult } from 'lit';
import { repeat } from 'lit/directives/repeat.js';
import { say } from '../../../words/words.js';
import type { Commands } from '../commands.js';
import type { Row } from '../model/search.js';

export interface ListState {
  readonly rows: readonly Row[];
  readonly chosenId: string | undefined;
  /** The cheat sheet has a copy button in each row, and every row in the tab order. */
  readonly isSheet: boolean;
}

const MOVES = new Map<string, (index: number, count: number) => number>([
  ['ArrowDown', (index, count) => Math.min(index + 1, count - 1)],
  ['ArrowUp', (index) => index - 1],
  ['Home', () => 0],
  ['End', (_, count) => count - 1],
]);

/** Up from the first row is the search field. */
function moveFocus(event: KeyboardEvent): void {
  const finder = event.currentTarget as HTMLElement;
  const field = finder.querySelector('input')!;
  const move = MOVES.get(event.key);
  if (!move || event.isComposing || (event.target === field && event.key !== 'ArrowDown')) return;
  event.preventDefault();
  const rows = [...finder.querySelectorAll<HTMLElement>('.choose')];
  const index = rows.findIndex((row) => row.parentElement!.contains(event.target as Node));
  (rows[move(index, rows.length)] ?? field).focus();
}

function rowView(
  row: Row,
  { chosenId, isSheet }: ListState,
  isTabStop: boolean,
  commands: Commands,
): TemplateResult {
  const { name, description, example, preset } = row;
  const isChosen = row.id === chosenId;
  const tabindex = isSheet || isTabStop || preset ? 0 : -1;
  const tool = (label: string, text: string, action: () => void) =>
    html`<button part="button" class="tool" aria-label=${say(label, { name })} @click=${action}>
      ${say(text)}
    </button>`;
  return html`<li part=${isChosen ? 'item selected' : 'item'}>
    <button class="choose" tabindex=${tabindex} aria-current=${isChosen} @click=${() => commands.choose(row)}>
      <span class="name">${name}</span> ${description && html`<span class="hint">${description}</span>`}
      <code dir="ltr">${example}</code>
    </button>
    <div class="tools">
      ${isSheet ? tool('Copy {name}', 'Copy', () => void commands.copy(example)) : nothing}
      ${preset ? tool('Delete {name}', 'Delete', () => commands.deletePreset(row)) : nothing}
    </div>
  </li>`;
}

export function listView(state: ListState, commands: Commands): TemplateResult {
  const { rows, chosenId } = state;
  const tabStop = rows.find(({ id }) => id === chosenId) ?? rows[0];
  const onEnter = (event: KeyboardEvent) => {
    if (event.key !== 'Enter' || event.isComposing || !rows[0]) return;
    event.preventDefault();
    commands.choose(rows[0]);
  };
  const groupView = (group: Row['group']) =>
    html`<p class="caption" id=${group}>${say(group)}</p>
      <ul aria-labelledby=${group}>
        ${repeat(
          rows.filter((row) => row.group === group),
          ({ id }) => id,
          (row) => rowView(row, state, row === tabStop, commands),
        )}
      </ul>`;
  return html`<div class="finder" @keydown=${moveFocus}>
    <input
      part="search"
      type="search"
      aria-label=${say('Search shortcodes')}
      placeholder=${say('Search shortcodes')}
      autocomplete="off"
      @input=${(event: Event) => commands.search((event.target as HTMLInputElement).value)}
      @keydown=${onEnter}
    />
    <div part="list">
      ${repeat(new Set(rows.map(({ group }) => group)), String, groupView)}
      <div aria-live="polite">
        ${rows.length ? nothing : html`<p class="hint none">${say('Nothing matches.')}</p>`}
      </div>
    </div>
  </div>`;
}
