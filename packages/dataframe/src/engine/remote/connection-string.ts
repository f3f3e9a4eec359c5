import { IllegalArgumentException } from '../../errors.js';

const DEFAULT_PORT = 15002;
const DEFAULT_MESSAGE_BYTES = 128 * 2 ** 20;
const HIDDEN = '*********(redacted)';
const UUID = /^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/i;
/** The parameters that Spark defines, besides `token`. Any other is sent as a header, and may be a secret too. */
const PUBLIC_PARAMETERS = ['use_ssl', 'user_id', 'user_agent', 'session_id', 'grpc_max_message_size'];

/** The text is never quoted, as it may hold a token. */
function invalid(problem: string): IllegalArgumentException {
  return new IllegalArgumentException(
    'INVALID_CONNECT_URL',
    `The connection string ${problem}. Its form is sc://host:15002/;name=value;name=value.`,
  );
}

function parameterOf(text: string, index: number): [name: string, value: string] {
  const match = /^([\w.-]+)=(.+)$/.exec(text);
  if (!match) throw invalid(`has a parameter, number ${index + 1}, that is not of the form name=value`);
  try {
    return [match[1].toLowerCase(), decodeURIComponent(match[2])];
  } catch {
    throw invalid(`has a stray % in parameter number ${index + 1}: write it as %25`);
  }
}

/** Where a Spark Connect server is. Its secrets are private fields, which `util.inspect` and JSON leave out. */
export class ConnectionString {
  readonly host: string;
  readonly port: number;
  readonly #parameters: Map<string, string>;

  constructor(text: string) {
    const [address, ...parameters] = String(text).trim().split(';');
    if (!address.startsWith('sc://')) throw invalid('must start with sc://');
    const match = /^sc:\/\/([\w.-]+|\[[\da-f:.]+\])(?::(\d+))?\/?$/i.exec(address);
    if (!match) throw invalid('must have a host, an optional port, and no path');
    this.host = match[1];
    this.port = Number(match[2] ?? DEFAULT_PORT);
    if (this.port < 1 || this.port > 65535) throw invalid('has a port that is not from 1 to 65535');
    this.#parameters = new Map(parameters.filter(Boolean).map(parameterOf));
    const token = process.env.SPARK_CONNECT_AUTHENTICATE_TOKEN;
    if (token && !this.#parameters.has('token')) this.#parameters.set('token', token);
    this.checkParameters();
  }

  get address(): string {
    return `${this.host}:${this.port}`;
  }

  get isLoopback(): boolean {
    return /^(localhost|127(\.\d+){3}|\[::1\])$/i.test(this.host);
  }

  /** A token turns TLS on. Only a server on this machine may take one without. */
  get tls(): 'required' | 'preferred' | 'off' {
    const asked = this.#parameters.get('use_ssl')?.toLowerCase();
    if (asked !== undefined) return asked === 'true' ? 'required' : 'off';
    if (!this.#parameters.has('token')) return 'off';
    return this.isLoopback ? 'preferred' : 'required';
  }

  get userId(): string | undefined {
    return this.#parameters.get('user_id');
  }

  get userAgent(): string | undefined {
    return this.#parameters.get('user_agent');
  }

  get sessionId(): string | undefined {
    return this.#parameters.get('session_id');
  }

  get maxMessageBytes(): number {
    return Number(this.#parameters.get('grpc_max_message_size') ?? DEFAULT_MESSAGE_BYTES);
  }

  /** What goes with every request. */
  headers(): [name: string, value: string][] {
    return this.#secrets().map(([name, value]) =>
      name === 'token' ? ['authorization', `Bearer ${value}`] : [name, value],
    );
  }

  /** Text from the server or a proxy, which may repeat a header, with the secrets taken out. */
  redact(text: string): string {
    const secrets = this.#secrets().filter(([name, value]) => name === 'token' || value.length >= 8);
    const spellings = secrets.flatMap(([, value]) => [value, encodeURIComponent(value)]);
    return spellings.reduce((rest, secret) => rest.replaceAll(secret, HIDDEN), text);
  }

  /** The string without its secrets. */
  toString(): string {
    const shown = [...this.#parameters].map(
      ([name, value]) => `;${name}=${PUBLIC_PARAMETERS.includes(name) ? encodeURIComponent(value) : HIDDEN}`,
    );
    return `sc://${this.address}${shown.length > 0 ? '/' : ''}${shown.join('')}`;
  }

  /** The whole string, for another process of this client's. */
  reveal(): string {
    const parameters = [...this.#parameters].map(([name, value]) => `;${name}=${encodeURIComponent(value)}`);
    return `sc://${this.address}/${parameters.join('')}`;
  }

  #secrets(): [string, string][] {
    return [...this.#parameters].filter(([name]) => !PUBLIC_PARAMETERS.includes(name));
  }

  private checkParameters(): void {
    if (!/^(true|false)$/i.test(this.#parameters.get('use_ssl') ?? 'true')) {
      throw invalid('has a use_ssl that is neither true nor false');
    }
    if (this.sessionId !== undefined && !UUID.test(this.sessionId)) {
      throw invalid('has a session_id that is not a UUID');
    }
    if (!Number.isSafeInteger(this.maxMessageBytes) || this.maxMessageBytes < 1) {
      throw invalid('has a grpc_max_message_size that is not a number of bytes');
    }
    if (this.#secrets().some(([, value]) => /[^ -~]/.test(value))) {
      throw invalid('has a token or a header with a character that is not printable ASCII');
    }
    if (this.#parameters.has('token') && this.tls === 'off' && !this.isLoopback) {
      throw invalid('has a token and use_ssl=false, which would send the token unencrypted');
    }
  }
}
