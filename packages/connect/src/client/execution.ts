import { randomUUID } from 'node:crypto';
import { HibanaError } from '@hibana/dataframe/internal';
import type { Message, Request, Response } from '../protocol/codec.js';
import type { Reconnection } from './reconnection.js';
import { connectionLost } from './spark-error.js';
import type { Transport } from './transport.js';

type Reply = Response<'ExecutePlan'>;

/** A running job reports every two seconds, so after this long the connection is in doubt. */
const SILENCE_MILLIS = 15_000;
/** An open stream keeps the process alive, so it is closed when its reader has paused for this long. */
const PAUSE_MILLIS = 2000;
const PAUSED = Symbol('paused');
const RELEASE_MILLIS = 3000;
/** The server keeps responses until it is told that they have arrived. */
const RELEASE_EVERY_BYTES = 8 * 2 ** 20;

/** One plan's run on the server. It outlives a connection: each response arrives once, and in order. */
export class Execution {
  readonly id: string = randomUUID();
  private lastResponseId: string | undefined;
  private wasSent = false;
  private silenceMillis = SILENCE_MILLIS;
  private released: Promise<unknown> | undefined;

  constructor(
    private readonly transport: Transport,
    private readonly request: Request<'ExecutePlan'>,
    private readonly reconnection: Reconnection,
  ) {}

  async *responses(signal: AbortSignal): AsyncGenerator<Reply> {
    let keptBytes = 0;
    for (;;) {
      try {
        for await (const reply of this.attach(signal)) {
          this.reconnection.succeeded();
          this.lastResponseId = reply.response_id;
          if (reply.result_complete) return;
          keptBytes += reply.arrow_batch?.data?.length ?? 0;
          if (keptBytes > RELEASE_EVERY_BYTES) {
            void this.tell({ release_until: { response_id: reply.response_id } });
            keptBytes = 0;
          }
          yield reply;
        }
        this.reconnection.succeeded();
      } catch (error) {
        signal.throwIfAborted();
        if (error === PAUSED) continue;
        if (this.neverArrived(error)) this.wasSent = false;
        else await this.reconnection.failed(error, signal);
      }
    }
  }

  /** Stops the job if it still runs, and lets the server forget it. */
  release(): Promise<unknown> {
    return (this.released ??= this.tell({ release_all: {} }));
  }

  private neverArrived(error: unknown): boolean {
    const isUnknown = error instanceof HibanaError && error.code === 'INVALID_HANDLE.OPERATION_NOT_FOUND';
    return isUnknown && this.lastResponseId === undefined;
  }

  /** The server ends a stream every two minutes, with the job unfinished. */
  private async *attach(signal: AbortSignal): AsyncGenerator<Reply> {
    const { session_id, user_context, client_observed_server_side_session_id } = this.request;
    const call = new AbortController();
    const abort = (): void => call.abort(signal.reason);
    const doubt = (): void => {
      this.transport.disconnect();
      call.abort(connectionLost(this.transport.server, `no answer in ${this.silenceMillis / 1000} seconds`));
      // The silence may be that of a large request on a slow line, or of a command that runs no job.
      this.silenceMillis *= 2;
      this.reconnection.succeeded();
    };
    signal.throwIfAborted();
    const position = { operation_id: this.id, last_response_id: this.lastResponseId };
    const replies = this.wasSent
      ? this.transport.receive(
          'ReattachExecute',
          { session_id, user_context, client_observed_server_side_session_id, ...position },
          call.signal,
        )
      : this.transport.receive(
          'ExecutePlan',
          {
            ...this.request,
            operation_id: this.id,
            request_options: [{ reattach_options: { reattachable: true } }],
          },
          call.signal,
        );
    this.wasSent = true;
    signal.addEventListener('abort', abort);
    let watch = setTimeout(doubt, this.silenceMillis);
    try {
      for await (const reply of replies) {
        clearTimeout(watch);
        watch = setTimeout(() => call.abort(PAUSED), PAUSE_MILLIS);
        yield reply;
        clearTimeout(watch);
        watch = setTimeout(doubt, this.silenceMillis);
      }
    } finally {
      clearTimeout(watch);
      signal.removeEventListener('abort', abort);
    }
  }

  /** If this fails, the server drops the execution by itself after some minutes. */
  private tell(release: Message<'ReleaseExecuteRequest'>): Promise<unknown> {
    const { session_id, user_context } = this.request;
    const request = { session_id, user_context, operation_id: this.id, ...release };
    return this.transport.call('ReleaseExecute', request, RELEASE_MILLIS).catch(() => undefined);
  }
}
