import { connect, isIP, type Socket } from 'node:net';
import { connect as connectTls } from 'node:tls';
import type { ConnectionString } from '@hibana/dataframe/engines';
import { unreachable } from './spark-error.js';

export const CONNECT_MILLIS = 5000;
export const NO_ANSWER = `no answer in ${CONNECT_MILLIS / 1000} seconds`;

const SPEAKS_NO_TLS = /wrong version number|packet length too long|ECONNRESET|socket disconnected/;

/** An IPv6 address without its brackets. */
export function hostOf(server: ConnectionString): string {
  return server.host.replace(/^\[|\]$/g, '');
}

/** Why the socket does not come to the event. Undefined if it does. */
function failureOf(socket: Socket, event: string): Promise<string | undefined> {
  let timer: NodeJS.Timeout;
  return new Promise<string | undefined>((resolve) => {
    socket.on(event, () => resolve(undefined));
    socket.on('error', (error: NodeJS.ErrnoException) => resolve(error.message.trim() || error.code!));
    // Two waits, so that one long pause of this process does not pass for the server's silence.
    timer = setTimeout(
      () => (timer = setTimeout(resolve, CONNECT_MILLIS / 2, NO_ANSWER)),
      CONNECT_MILLIS / 2,
    );
  }).finally(() => {
    clearTimeout(timer);
    socket.destroy();
  });
}

/**
 * Tries the server with a socket of our own, and tells whether to use TLS. gRPC cannot give up on a socket that
 * is still connecting, which would then keep the process alive.
 */
export async function knock(server: ConnectionString): Promise<{ usesTls: boolean }> {
  const { tls, port } = server;
  const { grpc_proxy, https_proxy, http_proxy } = process.env;
  if (!server.isLoopback && (grpc_proxy || https_proxy || http_proxy)) return { usesTls: tls !== 'off' };
  const host = hostOf(server);
  const servername = isIP(host) ? undefined : host;
  const failure =
    tls === 'off'
      ? await failureOf(connect({ host, port }), 'connect')
      : await failureOf(connectTls({ host, port, servername, ALPNProtocols: ['h2'] }), 'secureConnect');
  if (failure === undefined) return { usesTls: tls !== 'off' };
  if (tls === 'preferred' && SPEAKS_NO_TLS.test(failure)) return { usesTls: false };
  throw unreachable(server, failure);
}
