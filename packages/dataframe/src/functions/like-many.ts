// `LIKE ANY` and `LIKE ALL`. The parser spells out the condition, and these give it Spark's column name.
import { columnName } from '../analysis/column-name.js';
import { anything, boolean } from './arg-specs.js';
import { shorthand } from './define.js';

for (const name of ['likeany', 'likeall', 'notlikeany', 'notlikeall']) {
  shorthand({
    name: `[${name}]`,
    args: [anything, boolean],
    rewrite: ([value, condition], { standIn }) => standIn(condition, `${name}(${columnName(value)})`),
  });
}
