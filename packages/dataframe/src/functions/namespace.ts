import * as builtIns from './index.js';
import { withAbsent } from './with-absent.js';

/** Spark's built-in functions, by PySpark's names: `import { functions as F } from 'hibana'`. */
export const functions: typeof builtIns = withAbsent(builtIns);
