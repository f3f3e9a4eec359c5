// A value on its way to the executors. Its large arrays are files of their own, named by their content, so a model or a
// broadcast is sent once however many stages have it.
import { DefaultDeserializer, DefaultSerializer } from 'node:v8';
import type { Loose } from '@hibana/dataframe/internal';

/** The serialised value, or the name of the session's file that has it. */
export type Parcel = Uint8Array | string;

const [INLINE, IN_FILE] = [0, 1];

/** `fileFor` names the file that some bytes will be in, or gives undefined to leave them in the parcel. */
export function makeParcel(value: unknown, fileFor: (bytes: Uint8Array) => string | undefined): Parcel {
  const serializer: Loose = new DefaultSerializer();
  const writeInline = serializer._writeHostObject.bind(serializer);
  serializer._writeHostObject = (view: ArrayBufferView): void => {
    const file = fileFor(new Uint8Array(view.buffer, view.byteOffset, view.byteLength));
    serializer.writeUint32(file === undefined ? INLINE : IN_FILE);
    if (file === undefined) return writeInline(view);
    const reference = Buffer.from(`${view.constructor.name} ${file}`);
    serializer.writeUint32(reference.length);
    serializer.writeRawBytes(reference);
  };
  serializer.writeHeader();
  serializer.writeValue(value);
  const bytes: Uint8Array = serializer.releaseBuffer();
  return fileFor(bytes) ?? bytes;
}

export function openParcel(parcel: Parcel, readFile: (name: string) => Uint8Array): unknown {
  // Typed arrays come back as views of these bytes, and a stage may change its args.
  const deserializer: Loose = new DefaultDeserializer(
    typeof parcel === 'string' ? readFile(parcel) : Buffer.from(parcel),
  );
  const readInline = deserializer._readHostObject.bind(deserializer);
  deserializer._readHostObject = (): ArrayBufferView => {
    if (deserializer.readUint32() === INLINE) return readInline();
    const [className, file] = String(deserializer.readRawBytes(deserializer.readUint32())).split(' ');
    const { buffer } = new Uint8Array(readFile(file));
    return className === 'Buffer' ? Buffer.from(buffer) : new (globalThis as Loose)[className](buffer);
  };
  deserializer.readHeader();
  return deserializer.readValue();
}
