// Serves the demo on loopback: on PORT, else on 8000, else on any free port.
import http from 'node:http';
import { staticFiles } from './static-files.js';

const server = http.createServer(staticFiles());
server.on('listening', () => console.log(`The demo is at http://127.0.0.1:${server.address().port}/`));
server.once('error', (error) => {
  if (error.code !== 'EADDRINUSE' || process.env.PORT) throw error;
  server.listen(0, '127.0.0.1');
});
server.listen(Number(process.env.PORT ?? 8000), '127.0.0.1');
