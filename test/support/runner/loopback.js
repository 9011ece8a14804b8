import { once } from 'node:events';
import net from 'node:net';

export const LOOPBACK = '127.0.0.1';

/** Has `server` listen on a free port of loopback, and gives that port. */
export async function listen(server) {
  await once(server.listen(0, LOOPBACK), 'listening');
  return server.address().port;
}

/** For a program that cannot choose a port by itself. */
export async function freePort() {
  const probe = net.createServer();
  const port = await listen(probe);
  await once(probe.close(), 'close');
  return port;
}

/** The port of a proxy that hangs up on every request. It lasts as long as this process. */
export const refusingProxy = () => listen(net.createServer((socket) => socket.destroy()).unref());
