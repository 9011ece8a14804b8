// An app that installs the package: it is type-checked, built with Vite and run by package.e2e.js.
import { useState } from 'react';
import { createRoot } from 'react-dom/client';
import { add, html } from 'sidecode';
import 'sidecode/builder';
import 'sidecode/tabber';
import 'sidecode/tinymce';
import 'sidecode/widget';

add('hello', ({ times }) => html`<b>${'Hello'.repeat(times)}</b>`, {
  attrs: { times: { type: 'number', default: 1 } },
});

const source = { posts: async () => [{ title: 'From an object', url: '/post' }] };

function App() {
  const [titles, setTitles] = useState(['One', 'Two']);
  const [open, setOpen] = useState('Two');
  return (
    <main>
      <sc-tabber variant="pills" selected={open} onsc-change={(event) => setOpen(event.detail.id)}>
        {titles.map((title) => (
          <section key={title} id={title}>
            <h2>{title}</h2>
            <p>Text of {title}</p>
          </section>
        ))}
      </sc-tabber>
      <output>{open}</output>
      <button onClick={() => setTitles(['Three', 'One'])}>Change</button>
      <sc-widget type="recent-posts" number={1} source={source} />
    </main>
  );
}

// @ts-expect-error There is no such variant.
export const wrong = <sc-tabber variant="round" />;
export const index: number = document.createElement('sc-tabber').selectedIndex;

createRoot(document.querySelector('#app')!).render(<App />);
