import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { AnalysisException, HibanaError } from '../../errors.js';
import type { BlockingQuestion, ClusterHost } from './cluster.js';

const PATIENCE_MILLIS = { schema: 120_000, files: 120_000, end: 10_000 };

/**
 * Blocks while another process asks the server. That is for `spark.table`, which is not awaited, and for a
 * process that is ending. The token goes by standard input, where no list of processes shows it.
 */
export function askNow(
  { server, sessionId }: ClusterHost,
  connect: URL,
  question: BlockingQuestion,
): unknown {
  const script = fileURLToPath(new URL('./ask-now.worker.js', connect));
  const { stdout, error, status } = spawnSync(process.execPath, [script], {
    input: JSON.stringify({ url: server.reveal(), sessionId, question }),
    encoding: 'utf8',
    env: { ...process.env, NODE_OPTIONS: undefined },
    maxBuffer: Infinity,
    timeout: PATIENCE_MILLIS[question.ask],
  });
  if (error || status !== 0) {
    throw new HibanaError(
      'CONNECTION_FAILED',
      `Got no answer from the Spark Connect server at ${server.address} (${error?.message ?? `status ${status}`}). ` +
        'Check that it is running.',
    );
  }
  const { answer, failure } = JSON.parse(stdout);
  if (!failure) return answer;
  throw new (failure.isAnalysis ? AnalysisException : HibanaError)(failure.code, failure.message);
}
