import { status, type ServiceError } from '@grpc/grpc-js';
import type { ConnectionString } from '@hibana/dataframe/engines';
import {
  AnalysisException,
  HibanaError,
  IllegalArgumentException,
  ParseException,
} from '@hibana/dataframe/internal';
import { decode } from '../protocol/codec.js';

/** The request may not have reached the server, or its answer was lost. Trying again can help. */
export class ConnectionError extends HibanaError {
  override name = 'ConnectionError';
}

/** By these the server can be asked for more of an error. */
export const errorIds = new WeakMap<Error, string | undefined>();

const NO_REASON =
  'it gave no reason, as happens when its driver runs out of stack or memory. If the frame has hundreds of steps, ' +
  'or an expression hundreds of operators, write a part of the work to Parquet and read that back, or raise -Xss ' +
  "in the server's spark.driver.extraJavaOptions.";

const CLASSES = [
  ['org.apache.spark.sql.catalyst.parser.ParseException', ParseException],
  ['org.apache.spark.sql.AnalysisException', AnalysisException],
  ['java.lang.IllegalArgumentException', IllegalArgumentException],
] as const;

/** What Spark says of an exception, if the error came from Spark and not from the way there. */
function exceptionOf({ metadata }: ServiceError): Map<string, string> | undefined {
  const [trailer] = metadata?.get('grpc-status-details-bin') ?? [];
  if (!(trailer instanceof Uint8Array)) return undefined;
  const { details = [] } = decode('google.rpc.Status', trailer);
  const detail = details.find(({ type_url }) => type_url?.endsWith('/google.rpc.ErrorInfo'));
  if (!detail?.value) return undefined;
  const info = decode('google.rpc.ErrorInfo', detail.value);
  return new Map(info.metadata?.map(({ key = '', value = '' }) => [key, value]));
}

function fromException(exception: Map<string, string>, text: string): HibanaError {
  // A failed job names its cause's condition only in its text.
  const named = /(?:^|Exception: |Error: )\[([A-Z][A-Z\d_.]+)\] /.exec(text)?.[1];
  const code = exception.get('errorClass') ?? named ?? 'SPARK_ERROR';
  const classes = exception.get('classes') ?? '';
  const [, ErrorClass = HibanaError] = CLASSES.find(([name]) => classes.includes(`"${name}"`)) ?? [];
  const message = text.trim();
  const error = new ErrorClass(
    code,
    message.startsWith(`[${code}] `) ? message.slice(code.length + 3) : message,
  );
  errorIds.set(error, exception.get('errorId'));
  return error;
}

/** The gRPC error is never kept as a cause: its metadata may repeat the token. */
export function sparkError(error: ServiceError, server: ConnectionString): HibanaError {
  const text = server.redact(error.details ?? error.message);
  const exception = exceptionOf(error);
  if (exception) return fromException(exception, text);
  const where = `The Spark Connect server at ${server.address}`;
  switch (error.code) {
    case status.UNAUTHENTICATED:
    case status.PERMISSION_DENIED:
      return new HibanaError(
        'CONNECT_NOT_AUTHORIZED',
        `${where} refused the request (${text}). Check the token in the connection string.`,
      );
    case status.UNAVAILABLE:
    case status.DEADLINE_EXCEEDED:
    case status.CANCELLED:
      return connectionLost(server, text);
    case status.RESOURCE_EXHAUSTED:
      return new HibanaError(
        'CONNECT_MESSAGE_TOO_LARGE',
        `${where} refused a message (${text}). Raise spark.connect.grpc.maxInboundMessageSize there.`,
      );
    default:
      if (/RST_STREAM|ECONNRESET|EPIPE/.test(text)) return connectionLost(server, text);
      return new HibanaError(
        'CONNECT_FAILED',
        `${where} answered ${status[error.code]}: ${text || NO_REASON}`,
      );
  }
}

export function connectionLost(server: ConnectionString, reason: string): ConnectionError {
  return new ConnectionError(
    'CONNECTION_LOST',
    `Lost the connection to the Spark Connect server at ${server.address} (${reason}). ` +
      'Check the server and the network, and run the action again.',
  );
}

export function unreachable(server: ConnectionString, reason: string): ConnectionError {
  return new ConnectionError(
    'CONNECTION_FAILED',
    `Cannot reach a Spark Connect server at ${server.address} (${server.redact(reason)}). ` +
      'Check the host, the port and use_ssl, and that the server is running.',
  );
}
