import { askPeer } from '../peers/peer.js';
import type { Answer } from './answer.js';
import type { Script } from './case-file.js';
import { toPython } from './to-python.js';

/** Spark's answer to each case of each script, from one start of the JVM. */
export function askSpark(scripts: Script[]): Promise<Answer[][]> {
  const question = scripts.map((script) => script.map((line) => ({ ...line, code: toPython(line.code) })));
  return askPeer('spark4', new URL('./spark_answers.py', import.meta.url), question);
}
