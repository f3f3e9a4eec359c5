import type { Loose } from '@hibana/dataframe/internal';
import protobuf from 'protobufjs/minimal.js';
import { ENUMS, MESSAGES, type METHODS } from './fields.js';

export type MessageName = keyof typeof MESSAGES;
export type Method = keyof typeof METHODS;

interface Scalars {
  string: string;
  bytes: Uint8Array;
  bool: boolean;
  int32: number;
  int64: number;
}

type Value<Type> = Type extends keyof Scalars
  ? Scalars[Type]
  : Type extends keyof typeof ENUMS
    ? keyof (typeof ENUMS)[Type]
    : Type extends MessageName
      ? Message<Type>
      : never;

type FieldValue<Field> = Field extends readonly [number, infer Type, 'repeated']
  ? readonly Value<Type>[]
  : Field extends readonly [number, infer Type]
    ? Value<Type>
    : never;

/** A message as a plain object. A field that has its default value (0, false, '', no items) may be absent. */
export type Message<Name extends MessageName> = {
  readonly [Field in keyof (typeof MESSAGES)[Name]]?: FieldValue<(typeof MESSAGES)[Name][Field]>;
};

export type Relation = Message<'Relation'>;
export type Request<Name extends Method> = Message<(typeof METHODS)[Name][0]>;
export type Response<Name extends Method> = Message<(typeof METHODS)[Name][1]>;

type Fields = Readonly<Record<string, readonly [number: number, type: string, rule?: 'repeated']>>;

const messages: Readonly<Record<string, Fields>> = MESSAGES;
const enums: Readonly<Record<string, Readonly<Record<string, number>>>> = ENUMS;

const VARINT = 0;
const DELIMITED = 2;

function writeField(writer: protobuf.Writer, number: number, type: string, value: Loose): void {
  const isDelimited = type in messages || type === 'string' || type === 'bytes';
  writer.uint32((number << 3) | (isDelimited ? DELIMITED : VARINT));
  if (type in messages) writeMessage(writer.fork(), type, value).ldelim();
  else if (type in enums) writer.int32(enums[type][value]);
  else (writer as Loose)[type](value);
}

function writeMessage(writer: protobuf.Writer, name: string, message: Loose): protobuf.Writer {
  for (const [field, value] of Object.entries(message)) {
    if (value === undefined) continue;
    const [number, type, rule] = messages[name][field];
    for (const item of rule ? (value as unknown[]) : [value]) writeField(writer, number, type, item);
  }
  return writer;
}

function readField(reader: protobuf.Reader, type: string): unknown {
  if (type in messages) return decode(type as MessageName, reader.bytes());
  if (type === 'int64') return Number(reader.int64().toString());
  if (!(type in enums)) return (reader as Loose)[type]();
  const number = reader.int32();
  return Object.keys(enums[type]).find((name) => enums[type][name] === number);
}

export function encode<Name extends MessageName>(name: Name, message: Message<Name>): Buffer {
  return writeMessage(protobuf.Writer.create(), name, message).finish() as Buffer;
}

/** Fields that the table lacks are skipped. Bytes are views of `bytes`, not copies. */
export function decode<Name extends MessageName>(name: Name, bytes: Uint8Array): Message<Name> {
  const reader = protobuf.Reader.create(bytes);
  const fields = Object.entries(messages[name]);
  const message: Loose = {};
  while (reader.pos < reader.len) {
    const tag = reader.uint32();
    const known = fields.find(([, [number]]) => number === tag >>> 3);
    if (!known) {
      reader.skipType(tag & 7);
      continue;
    }
    const [field, [, type, rule]] = known;
    if (rule) (message[field] ??= []).push(readField(reader, type));
    else message[field] = readField(reader, type);
  }
  return message;
}
