import type { ConnectionString } from '@hibana/dataframe/engines';
import type { Message, Relation, Request, Response } from '../protocol/codec.js';
import { artifactRequests } from './artifact-requests.js';
import { Execution } from './execution.js';
import { Reconnection } from './reconnection.js';
import { SessionSettings, type SparkSettings } from './session-settings.js';
import { ConnectionError, errorIds } from './spark-error.js';
import { Transport } from './transport.js';

const BRIEF_CALL_MILLIS = 30_000;
const FAREWELL_MILLIS = 3000;

export interface ClientOptions {
  readonly sessionId: string;
  /** Spark's settings as they should be now. Changes reach the server before the next plan does. */
  settings(): SparkSettings;
  /** How long to try to get a lost connection back. */
  reconnectMillis(): number;
  /** Called when the server first answers, and so has a session to end. */
  onSession?(): void;
  /** Gets what Python workers have left for the client, before the plan that ran them ends. */
  onWorkerReport?(report: Uint8Array): void;
  /** What to throw for a plan's error. `wholeText` asks the server for its messages, unshortened. */
  explainError?(error: unknown, wholeText: () => Promise<string>): Promise<unknown>;
}

export interface RunOptions {
  /** Stops the job. The action rejects with the signal's reason. */
  readonly signal?: AbortSignal;
  readonly tags?: readonly string[];
  /** In place of the session's, for this plan alone. */
  readonly settings?: SparkSettings;
}

/** One session on a Spark Connect server. */
export class ConnectClient {
  private readonly transport: Transport;
  private readonly session: { session_id: string; user_context: Message<'UserContext'> };
  private readonly artifacts = new Map<string, Promise<void>>();
  private readonly running = new Map<Execution, AbortController>();
  private readonly releases = new Set<Promise<unknown>>();
  private readonly settings = new SessionSettings((operation) => this.config(operation));
  /** Sent back with each request, so that a server that has restarted says so. */
  private serverSessionId: string | undefined;
  private closedBy: Error | undefined;

  constructor(
    readonly server: ConnectionString,
    private readonly options: ClientOptions,
  ) {
    this.transport = new Transport(server);
    const user_id = server.userId ?? process.env.USER ?? process.env.USERNAME ?? '';
    this.session = { session_id: options.sessionId, user_context: { user_id } };
  }

  /** Runs a plan. Leaving the loop early stops the job. */
  async *execute(plan: Message<'Plan'>, run: RunOptions = {}): AsyncGenerator<Response<'ExecutePlan'>> {
    const analysed = await this.holdSettings(run.settings);
    if (run.signal?.aborted) analysed();
    run.signal?.throwIfAborted();
    const request = {
      ...this.context(),
      plan,
      tags: run.tags,
      client_type: this.server.userAgent ?? 'hibana',
    };
    const execution = new Execution(this.transport, request, this.reconnection());
    const stopper = new AbortController();
    const stop = (): void => stopper.abort(run.signal!.reason);
    run.signal?.addEventListener('abort', stop);
    // A reader that has paused would not come to the end of this function by itself.
    stopper.signal.addEventListener('abort', () => this.release(execution));
    this.running.set(execution, stopper);
    try {
      for await (const reply of execution.responses(stopper.signal)) {
        analysed();
        const reports = reply.observed_metrics?.flatMap(({ values = [] }) => values) ?? [];
        for (const { binary } of reports) if (binary) this.options.onWorkerReport?.(binary);
        yield reply;
      }
    } catch (error) {
      throw (await this.options.explainError?.(error, () => this.wholeText(error as Error))) ?? error;
    } finally {
      analysed();
      run.signal?.removeEventListener('abort', stop);
      this.release(execution);
    }
  }

  /** A relation's rows, in order. Each item is a whole Arrow IPC stream. */
  async *arrowStreams(relation: Relation, run?: RunOptions): AsyncGenerator<Uint8Array> {
    for await (const { arrow_batch } of this.execute({ root: relation }, run)) {
      if (arrow_batch?.data) yield arrow_batch.data;
    }
  }

  /** Gives the relation that holds the result, if the command is SQL. */
  async command(command: Message<'Command'>, run?: RunOptions): Promise<Relation | undefined> {
    let result: Relation | undefined;
    for await (const reply of this.execute({ command }, run)) result ??= reply.sql_command_result?.relation;
    return result;
  }

  /** Runs SQL such as `CACHE TABLE` or `DROP VIEW`. */
  async statement(query: string, run?: RunOptions): Promise<void> {
    await this.command({ sql_command: { input: { sql: { query } } } }, run);
  }

  async createView(name: string, input: Relation, run?: RunOptions): Promise<void> {
    await this.command({ create_dataframe_view: { name, input, replace: true } }, run);
  }

  async analyze(question: Request<'AnalyzePlan'>): Promise<Response<'AnalyzePlan'>> {
    const analysed = await this.holdSettings();
    const ask = (): Promise<Response<'AnalyzePlan'>> =>
      this.transport.call('AnalyzePlan', { ...this.context(), ...question });
    return this.retrying(ask).finally(analysed);
  }

  /** The server's values of some settings. */
  async getConfig(...keys: string[]): Promise<(string | undefined)[]> {
    (await this.holdSettings())();
    const { pairs = [] } = await this.config({ get_option: { keys } });
    return keys.map((key) => pairs.find((pair) => pair.key === key)?.value);
  }

  /** Uploads a file once. `name` is `files/…`, or `cache/…` for rows; other bytes need another name. */
  addArtifact(name: string, bytes: Uint8Array | (() => Uint8Array | Promise<Uint8Array>)): Promise<void> {
    if (!this.artifacts.has(name)) {
      const upload = (async () => this.upload(name, typeof bytes === 'function' ? await bytes() : bytes))();
      upload.catch(() => this.artifacts.delete(name));
      this.artifacts.set(name, upload);
    }
    return this.artifacts.get(name)!;
  }

  /** Stops every job. Ends the session, with its views, caches and files, unless the connection string named it. */
  async close(reason: Error): Promise<void> {
    if (this.closedBy) return;
    this.closedBy = reason;
    for (const stopper of this.running.values()) stopper.abort(reason);
    await Promise.all(this.releases);
    if (this.serverSessionId !== undefined) await this.endSession([]);
    this.transport.disconnect();
  }

  /** The ids of the executions that the server still holds. */
  get operations(): string[] {
    return [...this.running.keys()].map(({ id }) => id);
  }

  /** A session that the connection string named may serve others, so only these operations end then. */
  async endSession(operations: readonly string[]): Promise<void> {
    const { transport, session } = this;
    const calls =
      this.server.sessionId === undefined
        ? [transport.call('ReleaseSession', session, FAREWELL_MILLIS)]
        : operations.map((operation_id) =>
            transport.call('ReleaseExecute', { ...session, operation_id, release_all: {} }, FAREWELL_MILLIS),
          );
    // A server that cannot be told drops the session by itself, after an hour.
    await Promise.allSettled(calls);
  }

  private async wholeText(error: Error): Promise<string> {
    const error_id = errorIds.get(error);
    if (error_id === undefined) return '';
    const details = await this.transport
      .call('FetchErrorDetails', { ...this.session, error_id }, BRIEF_CALL_MILLIS)
      .catch(() => undefined);
    return this.server.redact(details?.errors?.map(({ message }) => message).join('\n') ?? '');
  }

  private release(execution: Execution): void {
    if (!this.running.delete(execution)) return;
    const released = execution.release().finally(() => this.releases.delete(released));
    this.releases.add(released);
  }

  private async upload(name: string, bytes: Uint8Array): Promise<void> {
    (await this.holdSettings())();
    const { session } = this;
    function* requests(): Generator<Request<'AddArtifacts'>> {
      for (const request of artifactRequests(name, bytes)) yield { ...session, ...request };
    }
    await this.retrying(async () => {
      const { artifacts } = await this.transport.send('AddArtifacts', requests());
      if (artifacts?.[0].is_crc_successful) return;
      throw new ConnectionError(
        'ARTIFACT_DAMAGED',
        `${name} was damaged on its way to ${this.server.address}.`,
      );
    });
  }

  private holdSettings(own: SparkSettings = {}): Promise<() => void> {
    if (this.closedBy) throw this.closedBy;
    return this.settings.hold({ ...this.options.settings(), ...own });
  }

  private async config(operation: Message<'ConfigRequest.Operation'>): Promise<Response<'Config'>> {
    const response = await this.retrying(() =>
      this.transport.call('Config', { ...this.context(), operation }, BRIEF_CALL_MILLIS),
    );
    if (this.serverSessionId === undefined) this.options.onSession?.();
    this.serverSessionId ??= response.server_side_session_id ?? '';
    return response;
  }

  private context(): Request<'Config'> {
    return { ...this.session, client_observed_server_side_session_id: this.serverSessionId || undefined };
  }

  /** A server that has never answered gets no second try, so that a wrong address fails at once. */
  private reconnection(): Reconnection {
    return new Reconnection(() => (this.serverSessionId === undefined ? 0 : this.options.reconnectMillis()));
  }

  private async retrying<Result>(call: () => Promise<Result>): Promise<Result> {
    for (const reconnection = this.reconnection(); ;) {
      try {
        return await call();
      } catch (error) {
        await reconnection.failed(error);
      }
    }
  }
}
