// libbzip2 1.0.8 as WebAssembly. Its package's own loader is passed over, since that sets the globals `require`
// and `__dirname` and listens for the process's uncaught exceptions.
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';

interface Exports {
  readonly memory: WebAssembly.Memory;
  emscripten_stack_init(): void;
  __wasm_call_ctors(): void;
  malloc(size: number): number;
  free(address: number): void;
  BZ2_bzBuffToBuffCompress(...args: number[]): number;
  BZ2_bzBuffToBuffDecompress(...args: number[]): number;
}

const PAGE_BYTES = 1 << 16;
/** A block holds 900,000 bytes, of which each five can stand for a run of 259. */
const MOST_BLOCK_OUTPUT = (900_000 / 5) * 259;
const BLOCK_SIZE_900K = 9;
const DEFAULT_WORK_FACTOR = 0;

let loaded: Exports | undefined;

function abort(): never {
  loaded = undefined;
  throw new Error('libbzip2 stopped on an internal error');
}

function library(): Exports {
  if (loaded) return loaded;
  const path = createRequire(import.meta.url).resolve('bzip2-wasm/bzip2-1.0.8/bzip2.wasm');
  const env = {
    exit: abort,
    emscripten_memcpy_big(target: number, source: number, length: number): void {
      new Uint8Array(made.memory.buffer).copyWithin(target, source, source + length);
    },
    emscripten_resize_heap(size: number): number {
      made.memory.grow(Math.ceil((size - made.memory.buffer.byteLength) / PAGE_BYTES));
      return 1;
    },
  };
  const imports = { env, wasi_snapshot_preview1: { fd_write: abort, fd_close: abort, fd_seek: abort } };
  const instance = new WebAssembly.Instance(new WebAssembly.Module(readFileSync(path)), imports);
  const made = instance.exports as unknown as Exports;
  made.emscripten_stack_init();
  made.__wasm_call_ctors();
  return (loaded = made);
}

/** Calls a function of the form (output, its length's address, input, its length). Undefined if that fails. */
function convert(input: Uint8Array, room: number, call: (...args: number[]) => number): Buffer | undefined {
  const { memory, malloc, free } = library();
  const lengthAt = malloc(4 + input.length + room);
  const inputAt = lengthAt + 4;
  const outputAt = inputAt + input.length;
  try {
    new Uint8Array(memory.buffer).set(input, inputAt);
    new DataView(memory.buffer).setUint32(lengthAt, room, true);
    if (call(outputAt, lengthAt, inputAt, input.length) !== 0) return undefined;
    const length = new DataView(memory.buffer).getUint32(lengthAt, true);
    return Buffer.from(memory.buffer.slice(outputAt, outputAt + length));
  } finally {
    free(lengthAt);
  }
}

/** The content of a stream of one block, or undefined if it is damaged or fails its checksum. */
export function decompressWithLibrary(stream: Uint8Array): Buffer | undefined {
  return convert(stream, MOST_BLOCK_OUTPUT, (...args) => library().BZ2_bzBuffToBuffDecompress(...args, 0, 0));
}

export function compressStream(bytes: Uint8Array): Buffer {
  // The library's manual promises that 1% and 600 bytes more than the input is enough.
  const room = Math.ceil(bytes.length * 1.01) + 600;
  const stream = convert(bytes, room, (...args) =>
    library().BZ2_bzBuffToBuffCompress(...args, BLOCK_SIZE_900K, 0, DEFAULT_WORK_FACTOR),
  );
  return stream ?? abort();
}
