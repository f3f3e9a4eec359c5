import { editDistance } from '../../edit-distance.js';
import { INT, STRING } from '../../types/common-types.js';
import { ArrayType } from '../../types/data-type.js';
import { int, optional, string } from '../arg-specs.js';
import { scalar } from '../define.js';
import type { SqlArg, SqlContext } from '../definition.js';
import { bindSql } from '../collections/list-sql.js';
import { isAsciiSql } from './letter-case-sql.js';
import { wordsBySentence } from './sentence-rules.js';

/** DuckDB counts bytes. */
function distanceSql(texts: SqlArg[], { once, script }: SqlContext): string {
  return once(texts, (...args) => {
    const exact = script({ key: 'levenshtein', args, returns: INT, row: editDistance });
    return `CASE WHEN ${args.map(isAsciiSql).join(' AND ')} THEN levenshtein(${args.join(', ')}) ELSE ${exact} END`;
  });
}

/** How many characters must be added, dropped or changed to make one string the other; -1 if over a threshold. */
export const levenshtein = scalar({
  name: 'levenshtein',
  keywords: ['left', 'right', 'threshold'],
  args: [string, string, optional(int)],
  returns: INT,
  sql: ([left, right, threshold], context) => {
    const distance = distanceSql([left, right], context);
    if (!threshold) return distance;
    return bindSql(
      distance,
      INT,
      context,
      (found) => `CASE ${found} > ${threshold} WHEN true THEN -1 WHEN false THEN ${found} END`,
    );
  },
});

const SOUNDS = ['BFPV', 'CGJKQSXZ', 'DT', 'L', 'MN', 'R'];

function soundCode(word: string): string {
  if (!/^[a-z]/i.test(word)) return word;
  const letters = word.replace(/[a-z]+/g, (run) => run.toUpperCase());
  const soundOf = (letter: string): number => SOUNDS.findIndex((group) => group.includes(letter)) + 1;
  // H and W are silent, so they do not part two letters of one sound.
  const sounds = [letters[0], ...letters.slice(1).replace(/[HW]/g, '')].map(soundOf);
  const digits = sounds.filter((sound, index) => index > 0 && sound > 0 && sound !== sounds[index - 1]);
  return `${letters[0]}${digits.join('')}000`.slice(0, 4);
}

/** The Soundex code of an English name: `Miller` is `M460`. */
export const soundex = scalar({
  name: 'soundex',
  args: [string],
  returns: STRING,
  sql: (args, { script }) => script({ key: 'soundex', args, returns: STRING, row: soundCode }),
});

/** An array of sentences, each an array of its words. Java has the same rules for every language but Thai. */
export const sentences = scalar({
  name: 'sentences',
  keywords: ['string', 'language', 'country'],
  args: [string, optional(string, ''), optional(string, '')],
  returns: new ArrayType(new ArrayType(STRING, false), false),
  nullable: true,
  sql: ([whole, language], { script, dataType }) =>
    script({
      key: 'sentences',
      args: [whole, language],
      returns: dataType,
      row: wordsBySentence,
      takesNulls: true,
    }),
});
