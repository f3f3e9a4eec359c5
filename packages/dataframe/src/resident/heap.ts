const PAGE_BYTES = 65536;
/** Regions start on their own cache lines, so that threads that write to neighbours do not contend. */
const ALIGNMENT = 128;

/** Enough to start a collection. */
const MOST_BALLAST_BYTES = 2 ** 27;

/** All that 32-bit WebAssembly can address. */
export const MAX_HEAP_BYTES = 2 ** 32 - PAGE_BYTES;

export function aligned(bytes: number): number {
  return Math.ceil(bytes / ALIGNMENT) * ALIGNMENT;
}

/** Lays regions out end to end, after the page that holds the kernels' own tables. */
export function planHeap<Name extends string>(
  sizes: Record<Name, number>,
): { addresses: Record<Name, number>; bytes: number } {
  const addresses = {} as Record<Name, number>;
  let bytes = PAGE_BYTES;
  for (const name of Object.keys(sizes) as Name[]) {
    addresses[name] = bytes;
    bytes += aligned(sizes[name]);
  }
  return { addresses, bytes };
}

/** Typed views of the memory that WebAssembly kernels work in. */
export class Heap {
  /**
   * The garbage collector does not count shared memory, so a thread would let dead heaps pile up. It counts
   * this, which is never touched and so takes no pages.
   */
  readonly ballast: ArrayBuffer;

  constructor(readonly memory: WebAssembly.Memory) {
    this.ballast = new ArrayBuffer(Math.min(memory.buffer.byteLength, MOST_BALLAST_BYTES));
  }

  /** Zeroed memory that threads can share. Pages cost nothing until they are touched. */
  static allocate(bytes: number): Heap {
    const initial = Math.ceil(bytes / PAGE_BYTES);
    return new Heap(new WebAssembly.Memory({ initial, maximum: MAX_HEAP_BYTES / PAGE_BYTES, shared: true }));
  }

  /** Views that were made before stay valid. */
  growTo(bytes: number): void {
    const missing = bytes - this.memory.buffer.byteLength;
    if (missing > 0) this.memory.grow(Math.ceil(missing / PAGE_BYTES));
  }

  bytes(address: number, length: number): Uint8Array {
    return new Uint8Array(this.memory.buffer, address, length);
  }

  integers(address: number, length: number): Uint32Array {
    return new Uint32Array(this.memory.buffer, address, length);
  }

  doubles(address: number, length: number): Float64Array {
    return new Float64Array(this.memory.buffer, address, length);
  }

  floats(floatBytes: 4 | 8, address: number, length: number): Float32Array | Float64Array {
    return floatBytes === 8
      ? this.doubles(address, length)
      : new Float32Array(this.memory.buffer, address, length);
  }
}
