import { isDeepStrictEqual } from 'node:util';
import { HibanaError, IllegalArgumentException } from '@hibana/dataframe/internal';
import type { Message, Response } from '../protocol/codec.js';

export type SparkSettings = Readonly<Record<string, string>>;

type Configure = (operation: Message<'ConfigRequest.Operation'>) => Promise<Response<'Config'>>;

/** A setting that only a JVM's start can take has no effect, as in a local session. */
const IS_STATIC = /CANNOT_MODIFY|static config/;

/** The settings of the session on the server. They change only while no plan is being analysed under them. */
export class SessionSettings {
  private sent: SparkSettings = {};
  private turn: Promise<unknown> = Promise.resolve();
  private readonly holds = new Set<Promise<void>>();

  constructor(private readonly configure: Configure) {}

  /** Gives the server these settings, and keeps them there until the function that it returns is called. */
  hold(wanted: SparkSettings): Promise<() => void> {
    // Those that wait together fail together, and do not each try an unreachable server in turn.
    const turn = this.turn.then(async () => {
      if (!isDeepStrictEqual(wanted, this.sent)) {
        await Promise.all(this.holds);
        await this.send(wanted);
      }
      let release!: () => void;
      const held = new Promise<void>((resolve) => (release = resolve));
      this.holds.add(held);
      void held.then(() => this.holds.delete(held));
      return release;
    });
    this.turn = turn;
    turn.catch(() => {
      if (this.turn === turn) this.turn = Promise.resolve();
    });
    return turn;
  }

  private async send(wanted: SparkSettings): Promise<void> {
    for (const key of Object.keys(this.sent).filter((sent) => !Object.hasOwn(wanted, sent))) {
      await this.configure({ unset: { keys: [key] } }).catch((error: unknown) => {
        if (!(error instanceof HibanaError && IS_STATIC.test(error.message))) throw error;
      });
    }
    const changed = Object.entries(wanted).filter(([key, value]) => this.sent[key] !== value);
    // Until the answer comes, the server may have either value.
    this.sent = { ...wanted, ...Object.fromEntries(changed.map(([key]) => [key, '\0'])) };
    const pairs = changed.map(([key, value]) => ({ key, value }));
    const { warnings = [] } = await this.configure({ set: { pairs, silent: true } });
    const refusal = warnings.find((text) => text.startsWith('Failed') && !IS_STATIC.test(text));
    if (refusal) {
      const code = /\[([A-Z_.]+)\]/.exec(refusal)?.[1] ?? 'INVALID_CONF_VALUE';
      throw new IllegalArgumentException(code, refusal.replace(`[${code}] `, ''));
    }
    this.sent = wanted;
  }
}
