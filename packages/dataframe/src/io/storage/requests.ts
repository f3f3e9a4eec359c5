// What all remote requests share: a limit on how many run at once, retries, and errors without secrets.
import { setTimeout as sleep } from 'node:timers/promises';
import { HibanaError } from '../../errors.js';

const MAX_CONCURRENT = 16;
const LONGEST_PAUSE_MS = 10_000;

export interface RetryPolicy {
  readonly retries: number;
  /** Before the first retry; it doubles for each one after. */
  readonly pauseMs: number;
  /** How long a server may stay silent. */
  readonly timeoutMs: number;
}

export const USUAL_POLICY: RetryPolicy = { retries: 5, pauseMs: 100, timeoutMs: 60_000 };

/** A server's refusal. Anything else that a request throws counts as a failure to get an answer. */
export class Refusal extends Error {
  constructor(
    readonly status: number,
    message: string,
    readonly isTransient = [408, 429, 500, 502, 503, 504].includes(status),
  ) {
    super(message);
  }
}

const NOT_FOUND = 'REMOTE_STORAGE.NOT_FOUND';
const ACCESS_DENIED = 'REMOTE_STORAGE.ACCESS_DENIED';

export function isNotFound(error: unknown): boolean {
  return (error as HibanaError).code === NOT_FOUND;
}

export function isDenied(error: unknown): boolean {
  return (error as HibanaError).code === ACCESS_DENIED;
}

/** For `catch`: what is not there gives undefined. */
export function unlessMissing(error: unknown): undefined {
  if (isNotFound(error)) return undefined;
  throw error;
}

function isTransient(error: unknown): boolean {
  if (error instanceof Refusal) return error.isTransient;
  return !/CERT|SSL|TLS|EPROTO|ENOTFOUND|ERR_INVALID/.test(String((error as NodeJS.ErrnoException).code));
}

let running = 0;
const waiting: (() => void)[] = [];

async function inTurn<Result>(request: () => Promise<Result>): Promise<Result> {
  if (running < MAX_CONCURRENT) running++;
  else await new Promise<void>((resolve) => waiting.push(resolve));
  try {
    return await request();
  } finally {
    const next = waiting.shift();
    if (next) next();
    else running--;
  }
}

/** Runs `step` for every item, a few at once. After a failure it starts no more, and waits for the rest. */
export async function forEachAtOnce<Item>(
  items: readonly Item[],
  atOnce: number,
  step: (item: Item, index: number) => Promise<unknown>,
): Promise<void> {
  let next = 0;
  const failures: unknown[] = [];
  const work = async (): Promise<void> => {
    while (next < items.length && failures.length === 0) {
      const index = next++;
      await step(items[index], index).catch((error) => failures.push(error));
    }
  };
  await Promise.all(Array.from({ length: atOnce }, work));
  if (failures.length > 0) throw failures[0];
}

export class Requester {
  readonly #secrets = new Set<string>();

  constructor(
    readonly policy: RetryPolicy,
    /** Which settings to look at, if the server refuses access or does not answer. */
    private readonly remedies: { readonly denied: string; readonly unavailable: string },
  ) {}

  /** Keeps these out of every message, since a server may repeat what it was sent. */
  conceal(...secrets: (string | undefined)[]): void {
    for (const secret of secrets) if (secret) this.#secrets.add(secret).add(encodeURIComponent(secret));
  }

  /** `action` completes "Cannot ...". */
  async run<Result>(action: string, request: () => Promise<Result>): Promise<Result> {
    for (let attempt = 1; ; attempt++) {
      try {
        return await inTurn(request);
      } catch (error) {
        if (error instanceof HibanaError) throw error;
        if (attempt > this.policy.retries || !isTransient(error)) throw this.failure(action, error, attempt);
      }
      const pause = Math.min(LONGEST_PAUSE_MS, this.policy.pauseMs * 2 ** (attempt - 1));
      await sleep(pause * (0.5 + Math.random() / 2));
    }
  }

  /** It has no `cause`: a client's errors hold the signed request. */
  private failure(action: string, error: unknown, attempts: number): HibanaError {
    const { message, code } = error as NodeJS.ErrnoException;
    let problem = message || String(code);
    for (const secret of [...this.#secrets].toSorted((left, right) => right.length - left.length)) {
      problem = problem.replaceAll(secret, '***');
    }
    problem = problem.split('\n')[0].slice(0, 400).replace(/\.$/, '');
    const text = `Cannot ${action}${attempts > 1 ? ` after ${attempts} attempts` : ''}: ${problem}.`;
    if (!(error instanceof Refusal) || error.isTransient) {
      return new HibanaError('REMOTE_STORAGE.UNAVAILABLE', `${text} ${this.remedies.unavailable}`);
    }
    if (error.status === 404) return new HibanaError(NOT_FOUND, `${text} Check the path.`);
    if (error.status === 412 || error.status === 416) {
      const remedy = 'It has changed since it was listed: read its folder again.';
      return new HibanaError('REMOTE_STORAGE.FILE_CHANGED', `${text} ${remedy}`);
    }
    if (error.status === 401 || error.status === 403) {
      return new HibanaError(ACCESS_DENIED, `${text} ${this.remedies.denied}`);
    }
    return new HibanaError('REMOTE_STORAGE.REQUEST_FAILED', `${text} Check the path and the settings.`);
  }
}

/** The bytes of an answer, which must be as many as were asked for. */
export async function exactBytes(body: AsyncIterable<Buffer>, length: number): Promise<Buffer> {
  const bytes = Buffer.allocUnsafeSlow(length);
  let filled = 0;
  for await (const chunk of body) {
    if (filled + chunk.length > length) throw new Refusal(400, 'the server does not keep to byte ranges');
    filled += chunk.copy(bytes, filled);
  }
  if (filled < length) throw new Error(`the answer ended after ${filled} of ${length} bytes`);
  return bytes;
}
