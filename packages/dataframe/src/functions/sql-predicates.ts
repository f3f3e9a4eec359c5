// The predicates that only SQL can write, and that have column names of their own.
import { columnName } from '../analysis/column-name.js';
import { anything, boolean } from './arg-specs.js';
import { shorthand } from './define.js';

for (const [words, test] of [
  ['is unknown', 'isnull'],
  ['is not unknown', 'isnotnull'],
]) {
  shorthand({
    name: `[${words}]`,
    args: [boolean],
    rewrite: ([value], { call, standIn }) =>
      standIn(call(test, value), `(${columnName(value)} ${words.toUpperCase()})`),
  });
}

for (const name of ['likeany', 'likeall', 'notlikeany', 'notlikeall']) {
  shorthand({
    name: `[${name}]`,
    args: [anything, boolean],
    rewrite: ([value, condition], { standIn }) => standIn(condition, `${name}(${columnName(value)})`),
  });
}
