import { once } from 'node:events';
import { connect, createServer, type AddressInfo } from 'node:net';

/** Stands between a client and a server on loopback, and counts the bytes each way. */
export interface CountingProxy {
  readonly remote: string;
  readonly bytes: { sent: number; received: number };
}

export async function startCountingProxy(remote: string): Promise<CountingProxy> {
  const { hostname, port } = new URL(remote);
  const bytes = { sent: 0, received: 0 };
  const proxy = createServer({ noDelay: true }, (client) => {
    const server = connect({ host: hostname, port: Number(port), noDelay: true });
    client.on('data', ({ length }) => (bytes.sent += length)).on('error', () => server.destroy());
    server.on('data', ({ length }) => (bytes.received += length)).on('error', () => client.destroy());
    client.unref().pipe(server.unref()).pipe(client);
  });
  await once(proxy.listen(0, '127.0.0.1').unref(), 'listening');
  return { remote: `sc://127.0.0.1:${(proxy.address() as AddressInfo).port}`, bytes };
}
