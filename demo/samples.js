// Runs the text that each sample shows, and shows the code that it runs, so that the two cannot differ.
for (const typed of document.querySelectorAll('.sample .typed')) {
  const sample = typed.parentElement;
  const [source, result] = ['source', 'result'].map((className) =>
    Object.assign(document.createElement('div'), { className }),
  );
  const code = sample.querySelector('.code');
  if (code) {
    const [indent] = code.innerHTML.match(/\n */);
    const listing = source.appendChild(document.createElement('pre'));
    listing.appendChild(document.createElement('code')).textContent = code.innerHTML
      .replaceAll(indent, '\n')
      .replace(/="([^"]*&quot;[^"]*)"/g, (_, value) => `='${value.replaceAll('&quot;', '"')}'`)
      .trim();
  }
  source.append(typed);
  result.innerHTML = typed.textContent;
  sample.append(source, result);
}
