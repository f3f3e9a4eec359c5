import { functionNames } from '../functions/registry.js';
import type { SparkSession } from '../session/spark-session.js';

/** Spark lists these as functions. Here the parser turns them into others. */
const SPELT_OUT = ['!=', '<>', '||', 'cast'];

/** Hibana's own helpers have names that no function of Spark's has, and SQL cannot call them. */
export function isHelperName(name: string): boolean {
  return /[[ ]/.test(name);
}

/** The names that SHOW FUNCTIONS lists, in order. */
export function functionList(session: SparkSession, origin: 'ALL' | 'USER' | 'SYSTEM'): string[] {
  const builtIn = [...SPELT_OUT, ...functionNames().filter((name) => !isHelperName(name))];
  const names = [...(origin === 'USER' ? [] : builtIn), ...(origin === 'SYSTEM' ? [] : session.udf.names)];
  return [...new Set(names)].toSorted();
}
