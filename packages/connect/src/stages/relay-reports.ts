// Errors and accumulators' updates come from relay.py inside Spark's own text, as `HIBANA[base64]`.
import { deserialize } from 'node:v8';
import { inflateSync } from 'node:zlib';
import { HibanaError, sendUpdate, unpackError } from '@hibana/dataframe/internal';

const MARKED = /HIBANA\[([\w+/=]+)\]/g;
const PYTHON_REMEDY = "Install Python 3.10 or later on every executor, with `pip install 'pyarrow>=15'`";

function markedBytes(text: string): Buffer[] {
  return Array.from(text.matchAll(MARKED), ([, base64]) => Buffer.from(base64, 'base64'));
}

/** `report` is a pickle. */
export function takeReport(report: Uint8Array): void {
  for (const updates of markedBytes(Buffer.from(report).toString('latin1')))
    deserialize(updates).forEach(sendUpdate);
}

function missingPart(text: string): HibanaError | undefined {
  const program = /Cannot run program "([^"]*python[^"]*)"/i.exec(text)?.[1];
  if (program) {
    return new HibanaError(
      'PYTHON_NOT_FOUND',
      `An executor cannot run \`${program}\`, by which Spark starts JavaScript functions. ${PYTHON_REMEDY}, ` +
        'and start the server with PYSPARK_PYTHON set to its path.',
    );
  }
  if (!/No module named '?pyarrow|PyArrow >= \S+ must be installed/.test(text)) return undefined;
  return new HibanaError(
    'PYARROW_NOT_FOUND',
    "An executor's Python has no pyarrow, by which Spark passes rows to JavaScript functions. " +
      "Run `pip install 'pyarrow>=15'` on every executor, with the Python that the server's PYSPARK_PYTHON names.",
  );
}

/** A job's error as the stage threw it, if a stage did. `wholeText` asks the server, which cuts long messages short. */
export async function stageFailure(error: unknown, wholeText: () => Promise<string>): Promise<unknown> {
  if (!(error instanceof HibanaError) || !/python|Traceback|pyarrow/i.test(error.message)) return error;
  const text =
    markedBytes(error.message).length > 0 ? error.message : `${error.message}\n${await wholeText()}`;
  const [packed] = markedBytes(text);
  return packed ? unpackError(JSON.parse(inflateSync(packed).toString())) : (missingPart(text) ?? error);
}
