import sirv from 'sirv';

/** Answers with the demo at `/` and the built files at `/dist/`. */
export function staticFiles() {
  const [demo, dist] = ['demo', 'dist'].map((folder) => sirv(folder, { dev: true }));
  return (request, response) => {
    if (!request.url.startsWith('/dist/')) return demo(request, response);
    request.url = request.url.slice('/dist'.length);
    return dist(request, response);
  };
}
