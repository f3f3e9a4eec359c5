// Thrift's compact protocol, in which Parquet's footers and the headers of its pages are written.

const MAX_DEPTH = 64;
export const Kind = {
  true: 1,
  false: 2,
  byte: 3,
  i64: 6,
  double: 7,
  binary: 8,
  list: 9,
  set: 10,
  struct: 12,
} as const;

/** A Thrift value, and where its bytes lie. */
export interface Value {
  readonly start: number;
  end: number;
  number?: number;
  /** A list's items, or a struct's fields by their ids. */
  parts?: Value[];
  text?: () => string;
}

class ThriftReader {
  constructor(
    private readonly bytes: Buffer,
    private at: number,
  ) {}

  value(kind: number, depth = 0): Value {
    if (depth > MAX_DEPTH) throw new Error('its metadata is nested too deeply');
    const value: Value = { start: this.at, end: this.at };
    if (kind === Kind.byte) this.at++;
    else if (kind > Kind.byte && kind <= Kind.i64) value.number = this.signed();
    else if (kind === Kind.double) this.at += 8;
    else if (kind === Kind.binary) value.text = this.text();
    else if (kind === Kind.list || kind === Kind.set) value.parts = this.items(depth + 1);
    else if (kind === Kind.struct) value.parts = this.fields(depth + 1);
    else if (kind === Kind.true || kind === Kind.false) value.number = Number(kind === Kind.true);
    else throw new Error('its metadata is damaged');
    value.end = this.at;
    return value;
  }

  private byte(): number {
    if (this.at >= this.bytes.length) throw new Error('its metadata is cut short');
    return this.bytes[this.at++];
  }

  private unsigned(): number {
    for (let number = 0, scale = 1; ; scale *= 128) {
      const byte = this.byte();
      number += (byte & 0x7f) * scale;
      if (byte < 0x80) return number;
    }
  }

  private signed(): number {
    const zigzag = this.unsigned();
    return zigzag % 2 === 0 ? zigzag / 2 : -(zigzag + 1) / 2;
  }

  private text(): () => string {
    const length = this.unsigned();
    const start = this.at;
    this.at += length;
    return () => this.bytes.toString('utf8', start, start + length);
  }

  private items(depth: number): Value[] {
    const header = this.byte();
    const length = header >> 4 === 15 ? this.unsigned() : header >> 4;
    if (!(length <= this.bytes.length - this.at)) throw new Error('its metadata is damaged');
    // In a list, a boolean takes a byte.
    const kind = Math.max(Kind.byte, header & 15);
    return Array.from({ length }, () => this.value(kind, depth));
  }

  private fields(depth: number): Value[] {
    const fields: Value[] = [];
    for (let id = 0, header = this.byte(); header !== 0; header = this.byte()) {
      id = header >> 4 === 0 ? this.signed() : id + (header >> 4);
      fields[id] = this.value(header & 15, depth);
    }
    return fields;
  }
}

export function varint(number: number): Buffer {
  const bytes = [];
  let rest = number;
  for (; rest >= 128; rest = Math.floor(rest / 128)) bytes.push((rest % 128) + 128);
  return Buffer.from([...bytes, rest]);
}

export function structAt(bytes: Buffer, start: number): Value {
  return new ThriftReader(bytes, start).value(Kind.struct);
}

/** The bytes of a value, with other numbers in the place of some within it. */
export function withNumbers(bytes: Buffer, whole: Value, changes: readonly [Value, number][]): Buffer {
  const pieces = [];
  let at = whole.start;
  for (const [{ start, end }, number] of changes.toSorted(([left], [right]) => left.start - right.start)) {
    pieces.push(bytes.subarray(at, start), varint(2 * number));
    at = end;
  }
  return Buffer.concat([...pieces, bytes.subarray(at, whole.end)]);
}
