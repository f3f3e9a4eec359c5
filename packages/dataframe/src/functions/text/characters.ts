import type { Expression } from '../../plan/expression.js';
import { BOOLEAN, INT, STRING } from '../../types/common-types.js';
import { long, optional, string } from '../arg-specs.js';
import { scalar } from '../define.js';
import type { CallContext, SqlArg, SqlContext } from '../definition.js';
import { requiredConstant } from '../operands.js';

/** The code point of the first character, or 0 if there is none. */
export const ascii = scalar({ name: 'ascii', args: [string], returns: INT, sql: 'ascii' });

const fromCode = {
  args: [long],
  returns: STRING,
  sql: (args: SqlArg[], { once }: SqlContext): string =>
    once(args, (code) => `CASE WHEN ${code} < 0 THEN '' ELSE chr(CAST(${code} & 255 AS INTEGER)) END`),
} as const;

/** The character whose code is a number's remainder by 256; nothing for a negative number. */
export const char = scalar({ name: 'char', ...fromCode });
/** Another name for `char`. */
export const chr = scalar({ name: 'chr', ...fromCode });

/** In single quotes, with a backslash before each of its own. */
export const quote = scalar({
  name: 'quote',
  args: [string],
  returns: STRING,
  nullable: true,
  sql: ([whole]) => String.raw`('''' || replace(${whole}, '''', '\''') || '''')`,
});

function checkMasks(args: readonly Expression[], context: CallContext): readonly Expression[] {
  for (const mask of args.slice(1)) {
    const given = requiredConstant(mask, 'each mask', context);
    if (given !== null && `${given}`.length !== 1) {
      throw context.mismatch('INPUT_SIZE_NOT_ONE', `each mask must be one character, and '${given}' is not.`);
    }
  }
  return args;
}

const MASKED_KINDS = [/\p{Lu}/u, /\p{Ll}/u, /\p{Nd}/u, /^/];

/** Spark goes by UTF-16 units, so an emoji counts as two other characters. */
function masked(whole: string | null, ...masks: (string | null)[]): string | null {
  return (
    whole && whole.replace(/./gs, (unit) => masks[MASKED_KINDS.findIndex((kind) => kind.test(unit))] ?? unit)
  );
}

/** Hides capitals as `X`, small letters as `x` and digits as `n`, or as the constants given; null keeps a kind. */
export const mask = scalar({
  name: 'mask',
  keywords: ['col', 'upperChar', 'lowerChar', 'digitChar', 'otherChar'],
  args: [string, optional(string, 'X'), optional(string, 'x'), optional(string, 'n'), optional(string, null)],
  unify: checkMasks,
  returns: STRING,
  nullable: true,
  sql: (args, { script }) => script({ key: 'mask', args, returns: STRING, row: masked, takesNulls: true }),
});

function passesLuhn(digits: string): boolean {
  if (!/^\d+$/.test(digits)) return false;
  const terms = [...digits].toReversed().map((digit, index) => Number(digit) * (1 + (index % 2)));
  return terms.reduce((sum, term) => sum + (term > 9 ? term - 9 : term), 0) % 10 === 0;
}

scalar({
  name: 'luhn_check',
  args: [string],
  returns: BOOLEAN,
  nullable: true,
  sql: (args, { script }) => script({ key: 'luhn_check', args, returns: BOOLEAN, row: passesLuhn }),
});
