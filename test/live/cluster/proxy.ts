import { once } from 'node:events';
import { connect, createServer, type AddressInfo, type Socket } from 'node:net';
import { createServer as createTlsServer, type TlsOptions } from 'node:tls';

export interface Proxy {
  readonly port: number;
  /** All that clients have sent. */
  readonly received: Buffer[];
  /** Drops every connection, after each so many bytes from the server. */
  cutEvery: number;
  readonly cuts: number;
  cut(): void;
  close(): void;
}

/** A TCP proxy on loopback, which can end TLS and can be cut. */
export async function startProxy(remote: string, tls?: TlsOptions): Promise<Proxy> {
  const sockets = new Set<Socket>();
  let sinceCut = 0;
  const serve = (client: Socket): void => {
    const upstream = connect(Number(new URL(remote).port), '127.0.0.1');
    for (const socket of [client, upstream]) {
      sockets.add(socket.setNoDelay());
      socket.on('error', () => undefined).on('close', () => [client, upstream].map((end) => end.destroy()));
    }
    client.on('data', (bytes) => proxy.received.push(bytes)).pipe(upstream);
    upstream.pipe(client);
    upstream.on('data', ({ length }) => (sinceCut += length) >= proxy.cutEvery && proxy.cut());
  };
  const server = tls ? createTlsServer({ ...tls, ALPNProtocols: ['h2'] }, serve) : createServer(serve);
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const proxy = {
    port: (server.address() as AddressInfo).port,
    received: [] as Buffer[],
    cutEvery: Infinity,
    cuts: 0,
    cut(): void {
      for (const socket of sockets) socket.destroy();
      sockets.clear();
      sinceCut = 0;
      proxy.cuts++;
    },
    close(): void {
      server.close();
      proxy.cut();
    },
  };
  return proxy;
}
