import { isIP } from 'node:net';
import { checkServerIdentity, createSecureContext } from 'node:tls';
import * as grpc from '@grpc/grpc-js';
import type { ConnectionString } from '@hibana/dataframe/engines';
import { decode, encode, type Method, type Request, type Response } from '../protocol/codec.js';
import { METHODS } from '../protocol/fields.js';
import { CONNECT_MILLIS, hostOf, knock, NO_ANSWER } from './knock.js';
import { ConnectionError, sparkError, unreachable } from './spark-error.js';

const { READY, TRANSIENT_FAILURE, SHUTDOWN } = grpc.connectivityState;

function signatureOf<Name extends Method>(
  method: Name,
): [path: string, (request: Request<Name>) => Buffer, (bytes: Buffer) => Response<Name>] {
  const [request, response] = METHODS[method];
  return [
    `/spark.connect.SparkConnectService/${method}`,
    (message) => encode(request, message),
    (bytes) => decode(response, bytes) as Response<Name>,
  ];
}

/** Whether the channel connects. Undefined if it has neither connected nor failed in time. */
async function connects(channel: grpc.ChannelInterface): Promise<boolean | undefined> {
  // Two waits, so that one long pause of this process does not pass for the server's silence.
  for (let waits = 0; waits < 2;) {
    const state = channel.getConnectivityState(true);
    if (state === READY || state === TRANSIENT_FAILURE || state === SHUTDOWN) return state === READY;
    const deadline = Date.now() + CONNECT_MILLIS / 2;
    if (await new Promise((resolve) => channel.watchConnectivityState(state, deadline, resolve))) waits++;
  }
  return undefined;
}

/** A channel tells why it could not connect only to a call. This one has no headers, and so no token. */
function failureOf(client: grpc.Client): Promise<string> {
  return new Promise((resolve) => {
    client.makeUnaryRequest(...signatureOf('Config'), {}, { deadline: Date.now() + 1000 }, (error) =>
      resolve(error?.details.replace(/^.*Last error: (Error: )?|\. Resolution note:.*$/gs, '').trim() ?? ''),
    );
  });
}

/** gRPC calls to one server. It connects on first use, and keeps the process alive only during a call. */
export class Transport {
  #client: Promise<grpc.Client> | undefined;

  constructor(readonly server: ConnectionString) {}

  async call<Name extends Method>(
    name: Name,
    request: Request<Name>,
    millis = Infinity,
  ): Promise<Response<Name>> {
    const client = await this.connected();
    const options = { deadline: Date.now() + millis };
    return new Promise((resolve, reject) => {
      client.makeUnaryRequest(...signatureOf(name), request, this.headers(), options, (error, response) =>
        error ? reject(this.failure(error)) : resolve(response!),
      );
    });
  }

  /** A call with many requests. */
  async send<Name extends Method>(name: Name, requests: Iterable<Request<Name>>): Promise<Response<Name>> {
    const client = await this.connected();
    return new Promise((resolve, reject) => {
      const call = client.makeClientStreamRequest(...signatureOf(name), this.headers(), (error, response) =>
        error ? reject(this.failure(error)) : resolve(response!),
      );
      const rest = requests[Symbol.iterator]();
      const writeNext = (): void => {
        const next = rest.next();
        if (next.done) call.end();
        else call.write(next.value, (error: unknown) => error || writeNext());
      };
      writeNext();
    });
  }

  /** A call with many responses, which come as they are asked for. */
  async *receive<Name extends Method>(
    name: Name,
    request: Request<Name>,
    signal: AbortSignal,
  ): AsyncGenerator<Response<Name>> {
    const client = await this.connected();
    signal.throwIfAborted();
    const call = client.makeServerStreamRequest(...signatureOf(name), request, this.headers());
    const cancel = (): void => call.cancel();
    signal.addEventListener('abort', cancel);
    try {
      yield* call;
    } catch (error) {
      signal.throwIfAborted();
      throw this.failure(error as grpc.ServiceError);
    } finally {
      signal.removeEventListener('abort', cancel);
      call.on('error', () => undefined).cancel();
    }
  }

  /** Calls that are under way go on. The next one connects anew. */
  disconnect(): void {
    this.#client?.then((client) => client.close()).catch(() => undefined);
    this.#client = undefined;
  }

  private async connected(): Promise<grpc.Client> {
    const connecting = (this.#client ??= this.connect());
    try {
      const client = await connecting;
      if (client.getChannel().getConnectivityState(false) === READY) return client;
    } catch (error) {
      if (this.#client === connecting) this.#client = undefined;
      throw error;
    }
    if (this.#client === connecting) this.disconnect();
    return this.connected();
  }

  private async connect(): Promise<grpc.Client> {
    const { usesTls } = await knock(this.server);
    const host = hostOf(this.server);
    const verifying: grpc.VerifyOptions = {
      checkServerIdentity: (_, certificate) => checkServerIdentity(host, certificate),
    };
    const credentials = usesTls
      ? grpc.credentials.createFromSecureContext(createSecureContext(), verifying)
      : grpc.credentials.createInsecure();
    const client = new grpc.Client(`dns:${this.server.address}`, credentials, {
      // TLS has no way to name a server by its address, and Node warns if gRPC tries.
      ...(usesTls && isIP(host) && this.server.isLoopback
        ? { 'grpc.ssl_target_name_override': 'localhost' }
        : {}),
      'grpc.enable_channelz': 0,
      'grpc.enable_http_proxy': this.server.isLoopback ? 0 : 1,
      'grpc.enable_retries': 0,
      // Spark's server hangs up on a client that pings more often.
      'grpc.keepalive_time_ms': 301_000,
      'grpc.max_receive_message_length': -1,
      'grpc.max_send_message_length': this.server.maxMessageBytes,
      'grpc.service_config_disable_resolution': 1,
      'grpc.use_local_subchannel_pool': 1,
      'grpc-node.flow_control_window': 4 * 2 ** 20,
    });
    const outcome = await connects(client.getChannel());
    if (outcome) return client;
    const reason = outcome === false ? await failureOf(client) : NO_ANSWER;
    client.close();
    throw unreachable(this.server, reason);
  }

  private headers(): grpc.Metadata {
    const metadata = new grpc.Metadata();
    for (const [name, value] of this.server.headers()) {
      metadata.add(name, name.endsWith('-bin') ? Buffer.from(value) : value);
    }
    return metadata;
  }

  private failure(error: grpc.ServiceError): Error {
    const failure = sparkError(error, this.server);
    if (failure instanceof ConnectionError) this.disconnect();
    return failure;
  }
}
