/** A bundle holds code of all folders, and of dependencies. Its modules are judged by their own folders. */
function excuses(fallback, { name, file }) {
  const [, source] = /^(?:src|dist\/modules)\/(.*)/.exec(file) ?? [];
  return (
    fallback.features.includes(name) && (!source || fallback.in.some((folder) => source.startsWith(folder)))
  );
}

/** Gives the findings that no fallback excuses, and the features of fallbacks that excuse nothing. */
export function judge(findings, fallbacks) {
  const unexcused = findings
    .filter((finding) => !fallbacks.some((fallback) => excuses(fallback, finding)))
    .map(({ file, name, browsers }) => `${file}: ${name} is not in ${browsers.join(', ')}`);
  const unused = fallbacks.flatMap((fallback) =>
    fallback.features.filter(
      (name) => !findings.some((finding) => finding.name === name && excuses(fallback, finding)),
    ),
  );
  return { unexcused: [...new Set(unexcused)], unused };
}
