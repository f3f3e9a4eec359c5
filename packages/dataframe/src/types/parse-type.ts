import { describeValue } from '../describe-value.js';
import { ParseException } from '../errors.js';
import type { Loose } from '../loose.js';

import * as T from './data-type.js';
import { DAY_TIME_FIELDS, typeString, YEAR_MONTH_FIELDS } from './type-text.js';

const SYNONYMS: Record<string, string> = { real: 'float', timestamp_ltz: 'timestamp' };
const TOKEN = /`(?:[^`]|``)*`|'(?:[^'\\]|\\.)*'|[\p{L}\p{N}_]+|\S/gu;
const MAX_NESTING = 200;

class TypeParser {
  private readonly tokens: string[];
  private position = 0;

  constructor(private readonly text: string) {
    this.tokens = text.match(TOKEN) ?? [];
  }

  /** One type, or a list of `name type` pairs, which is a struct. */
  whole(): T.DataType {
    const second = this.tokens[1] ?? '';
    const isFieldList = /^[\p{L}:]/u.test(second) && !this.startsInterval();
    const type = isFieldList ? new T.StructType(this.fields(0)) : this.type(0);
    if (this.position < this.tokens.length) throw this.expected('the end');
    return type;
  }

  private startsInterval(): boolean {
    const unit = this.tokens[1].toLowerCase();
    return (
      this.tokens[0].toLowerCase() === 'interval' && [...DAY_TIME_FIELDS, ...YEAR_MONTH_FIELDS].includes(unit)
    );
  }

  private expected(what: string): ParseException {
    const found = this.position < this.tokens.length ? `'${this.tokens[this.position]}'` : 'the end';
    return new ParseException(
      'PARSE_SYNTAX_ERROR',
      `Expected ${what} but found ${found} in ${describeValue(this.text)}. ` +
        `Write a type such as 'array<string>', or fields such as 'id int, text string'.`,
    );
  }

  private accept(token: string): boolean {
    if (this.tokens[this.position]?.toLowerCase() !== token) return false;
    this.position++;
    return true;
  }

  private expect(token: string): void {
    if (!this.accept(token)) throw this.expected(`'${token}'`);
  }

  private take(pattern: RegExp, what: string): string {
    if (!pattern.test(this.tokens[this.position] ?? '')) throw this.expected(what);
    return this.tokens[this.position++];
  }

  private fields(depth: number): T.StructField[] {
    const fields: T.StructField[] = [];
    do {
      const word = this.take(/^(`.*`$|[\p{L}\p{N}_])/su, 'a field name');
      const name = word.startsWith('`') ? word.slice(1, -1).replaceAll('``', '`') : word;
      this.accept(':');
      const type = this.type(depth + 1);
      const required = this.accept('not');
      if (required) this.expect('null');
      const metadata = this.accept('comment')
        ? { comment: this.take(/^'.*'$/s, 'a quoted comment').slice(1, -1) }
        : {};
      fields.push(new T.StructField(name, type, !required, metadata));
    } while (this.accept(','));
    return fields;
  }

  private numbers(): number[] {
    if (!this.accept('(')) return [];
    const numbers: number[] = [];
    do numbers.push(Number(this.take(/^\d+$/, 'a number')));
    while (this.accept(','));
    this.expect(')');
    return numbers;
  }

  private inAngles<Result>(parse: () => Result): Result {
    this.expect('<');
    const result = parse();
    this.expect('>');
    return result;
  }

  private interval(): T.DataType {
    const first = this.tokens[this.position]?.toLowerCase();
    const isYearMonth = YEAR_MONTH_FIELDS.includes(first);
    if (!isYearMonth && !DAY_TIME_FIELDS.includes(first)) return new T.CalendarIntervalType();
    const units = isYearMonth ? YEAR_MONTH_FIELDS : DAY_TIME_FIELDS;
    const unit = (allowed: string[]): number =>
      units.indexOf(this.take(new RegExp(`^(${allowed.join('|')})$`, 'i'), 'an interval unit').toLowerCase());
    const start = unit(units);
    const end = this.accept('to') ? unit(units.slice(start + 1)) : start;
    return isYearMonth ? new T.YearMonthIntervalType(start, end) : new T.DayTimeIntervalType(start, end);
  }

  private type(depth: number): T.DataType {
    if (depth > MAX_NESTING) throw this.expected(`at most ${MAX_NESTING} levels of nesting`);
    const word = this.take(/^\p{L}/u, 'a type').toLowerCase();
    switch (word) {
      case 'array':
        return this.inAngles(() => new T.ArrayType(this.type(depth + 1)));
      case 'map':
        return this.inAngles(() => {
          const keyType = this.type(depth + 1);
          this.expect(',');
          return new T.MapType(keyType, this.type(depth + 1));
        });
      case 'struct':
        return this.inAngles(
          () => new T.StructType(this.tokens[this.position] === '>' ? [] : this.fields(depth)),
        );
      case 'decimal':
      case 'dec':
      case 'numeric':
        return new T.DecimalType(...this.numbers());
      case 'char':
      case 'character':
      case 'varchar':
        this.numbers();
        return new T.StringType();
      case 'interval':
        return this.interval();
      default:
        return simpleType(Object.hasOwn(SYNONYMS, word) ? SYNONYMS[word] : word);
    }
  }
}

function simpleType(word: string): T.DataType {
  // Made here, since this module and that of the types load each other.
  const simpleTypes = [
    T.NullType,
    T.BooleanType,
    T.ByteType,
    T.ShortType,
    T.IntegerType,
    T.LongType,
    T.FloatType,
    T.DoubleType,
    T.StringType,
    T.BinaryType,
    T.DateType,
    T.TimestampType,
    T.TimestampNTZType,
    T.VectorUDT,
    T.MatrixUDT,
  ].map((Type): T.DataType => new Type());
  const type = simpleTypes.find((candidate) => candidate.kind === word || typeString(candidate) === word);
  if (type) return type;
  throw new ParseException(
    'UNSUPPORTED_DATATYPE',
    `Unsupported data type "${word.toUpperCase()}". ` +
      `Use one of ${simpleTypes.map(typeString).join(', ')}, decimal, array, map or struct.`,
  );
}

/** Reads a DDL string: `array<string>`, or `id int, text string`, which is a struct. */
export function parseType(ddl: string): T.DataType {
  return new TypeParser(ddl).whole();
}

/** The inverse of `type.jsonValue()`. It takes the vectors and matrices of both `ml` and `mllib`. */
export function typeFromJson(json: Loose): T.DataType {
  if (typeof json === 'string') return parseType(json);
  switch (json?.type) {
    case 'array':
      return new T.ArrayType(typeFromJson(json.elementType), json.containsNull);
    case 'map':
      return new T.MapType(typeFromJson(json.keyType), typeFromJson(json.valueType), json.valueContainsNull);
    case 'struct':
      return new T.StructType(
        json.fields.map(
          (field: Loose) =>
            new T.StructField(field.name, typeFromJson(field.type), field.nullable, field.metadata),
        ),
      );
    case 'udt':
      if (String(json.class).endsWith('.linalg.VectorUDT')) return new T.VectorUDT();
      if (String(json.class).endsWith('.linalg.MatrixUDT')) return new T.MatrixUDT();
  }
  throw new ParseException(
    'UNSUPPORTED_DATATYPE',
    `${describeValue(json)} is not a type that Hibana can read.`,
  );
}
