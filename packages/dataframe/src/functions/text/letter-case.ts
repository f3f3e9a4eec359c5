import { STRING } from '../../types/common-types.js';
import { string } from '../arg-specs.js';
import { scalar } from '../define.js';
import { initcapSql, lowerSql, upperSql } from './letter-case-sql.js';

const lowering = { args: [string], returns: STRING, sql: lowerSql } as const;
const raising = { args: [string], returns: STRING, sql: upperSql } as const;

/** In lower case, by Unicode's rules and in no locale. */
export const lower = scalar({ name: 'lower', ...lowering });
/** Another name for `lower`. */
export const lcase = scalar({ name: 'lcase', ...lowering });

/** In upper case, by Unicode's rules and in no locale: `straße` becomes `STRASSE`. */
export const upper = scalar({ name: 'upper', ...raising });
/** Another name for `upper`. */
export const ucase = scalar({ name: 'ucase', ...raising });

/** Each word with a capital first letter, and the rest in lower case. Only a space separates words. */
export const initcap = scalar({ name: 'initcap', args: [string], returns: STRING, sql: initcapSql });
