// SQL's short casts: `int(x)` is `CAST(x AS INT)`, and its column is named for `x`.
import { resolveCast } from '../analysis/cast-rules.js';
import { columnName } from '../analysis/column-name.js';
import { parseType } from '../types/parse-type.js';
import { anything } from './arg-specs.js';
import { shorthand } from './define.js';

const NUMBERS = ['tinyint', 'smallint', 'int', 'bigint', 'float', 'double', 'decimal'];

for (const name of [...NUMBERS, 'boolean', 'string', 'binary', 'date', 'timestamp']) {
  shorthand({
    name,
    args: [anything],
    rewrite: ([value], { standIn, settings }) =>
      standIn(resolveCast(value, parseType(name), 'explicit', settings), columnName(value)),
  });
}
