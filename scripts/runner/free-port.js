import { once } from 'node:events';
import { createServer } from 'node:net';

/** A port picked by the system, so that runs side by side do not collide. */
export async function freePort(host) {
  const server = createServer().listen(0, host);
  await once(server, 'listening');
  const { port } = server.address();
  await once(server.close(), 'close');
  return port;
}
