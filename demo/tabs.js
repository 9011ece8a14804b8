// Shows each example's template twice: live, and as text.
const samples = [...document.querySelector('#sample-widgets').content.children];

function withoutIndent(markup) {
  const indent = /\n( *)/.exec(markup)[1];
  return markup.replaceAll(`\n${indent}`, '\n').replaceAll('=""', '').trim();
}

/** A comment such as `<!-- 3 widgets -->` stands for that many of the samples. */
function fillWithSamples(content) {
  for (const holder of content.querySelectorAll('sc-tabber, aside')) {
    const comment = [...holder.childNodes].find((node) => node instanceof Comment);
    comment?.replaceWith(...samples.slice(0, parseInt(comment.data)).map((sample) => sample.cloneNode(true)));
  }
  return content;
}

for (const template of document.querySelectorAll('.tabs-example > template')) {
  const live = Object.assign(document.createElement('div'), { className: 'tabs-live' });
  const source = Object.assign(document.createElement('pre'), { tabIndex: 0 });
  live.append(fillWithSamples(template.content.cloneNode(true)));
  source.textContent = withoutIndent(template.innerHTML);
  template.after(live, source);
}
