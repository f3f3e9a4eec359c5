// DuckDB opens only local files, and lacks Hadoop's LZ4. So other Parquet is copied a few row groups at a time, and
// only the columns that are read, into files with holes where the rest would be.
import { mkdir, open as openLocal, rm, type FileHandle } from 'node:fs/promises';
import { join } from 'node:path';
import { buffer } from 'node:stream/consumers';
import type { Batch } from '../../batch/batch.js';
import { columnFromValues } from '../../batch/write-values.js';
import { spillFailure } from '../../engine/memory/spill-folder.js';
import { mapInOrder } from '../../engine/operators/slice-streams.js';
import { HibanaError } from '../../errors.js';
import type { DataFrame } from '../../frame/data-frame.js';
import { frameFromPartitions } from '../../frame/sources.js';
import { StructType } from '../../types/data-type.js';
import type { FileEntry } from '../files/list-files.js';
import { readFailure } from '../files/local-path.js';
import type { ReadRequest } from '../read/read-request.js';
import { open, readChunks } from '../storage/file-access.js';
import { renamedIn } from '../storage/read-saved.js';
import { forEachAtOnce } from '../storage/requests.js';
import { uncompressedChunk } from './hadoop-lz4.js';
import { Footer, MAGIC, TAIL_BYTES, withPlainChunk, type ColumnChunk, type RowGroup } from './row-groups.js';

const FIRST_STEP_BYTES = 1 << 20;
const LARGEST_STEP_BYTES = 64 << 20;
/** A request takes about as long as downloading this much. */
const REQUEST_BYTES = 1 << 18;
const FILES_AT_ONCE = 8;

type LoadLocal = (request: ReadRequest) => Promise<DataFrame>;

/** Some row groups of one file. */
interface Excerpt {
  readonly file: FileEntry;
  readonly footer: Footer;
  readonly groups: RowGroup[];
}

async function footerOf({ path, size }: FileEntry): Promise<Footer> {
  const file = await open(path).catch((error) => Promise.reject(readFailure(path, error)));
  const last = async (length: number): Promise<Buffer> => {
    if (length > size) throw new Error('it is too short');
    return (await file.read(Buffer.alloc(length), 0, length, size - length)).buffer;
  };
  try {
    const tail = await last(TAIL_BYTES);
    if (!tail.subarray(4).equals(MAGIC)) throw new Error('it does not end as a Parquet file does');
    return new Footer((await last(tail.readUInt32LE() + TAIL_BYTES)).subarray(0, -TAIL_BYTES));
  } catch (cause) {
    if (cause instanceof HibanaError) throw cause;
    throw new HibanaError(
      'FAILED_READ_FILE.CANNOT_READ_FILE_FOOTER',
      `Cannot read ${path}: ${(cause as Error).message}. Check that the file is Parquet, and whole.`,
      { cause },
    );
  } finally {
    await file.close();
  }
}

function wantedChunks({ chunks }: RowGroup, schema: StructType): ColumnChunk[] {
  const names = new Set(schema.fields.map(({ name }) => name.toLowerCase()));
  const wanted = chunks.filter(({ column }) => names.has(column.toLowerCase()));
  // With none of the columns in the file, DuckDB still counts rows by the first.
  return (wanted.length > 0 ? wanted : chunks.slice(0, 1)).filter(({ start, end }) => start < end);
}

/** Gives the position after the bytes. */
async function writeAt(
  output: FileHandle,
  parts: AsyncIterable<Buffer> | Buffer[],
  start: number,
): Promise<number> {
  let position = start;
  for await (const bytes of parts) {
    for (let done = 0; done < bytes.length;) {
      done += (await output.write(bytes, done, bytes.length - done, position + done)).bytesWritten;
    }
    position += bytes.length;
  }
  return position;
}

/** Chunks that lie close together share a request. */
function rangesOf(chunks: readonly ColumnChunk[]): { start: number; end: number }[] {
  const ranges: { start: number; end: number }[] = [];
  for (const { start, end } of chunks.toSorted((left, right) => left.start - right.start)) {
    const last = ranges.at(-1);
    if (last && start - last.end < REQUEST_BYTES) last.end = Math.max(last.end, end);
    else ranges.push({ start, end });
  }
  return ranges;
}

async function* plainPagesOf(path: string, { start, end }: ColumnChunk): AsyncGenerator<Buffer> {
  try {
    yield* uncompressedChunk(await buffer(readChunks(path, LARGEST_STEP_BYTES, start, end)));
  } catch (error) {
    throw readFailure(path, error);
  }
}

async function copyExcerpt(
  { file, footer, groups }: Excerpt,
  schema: StructType,
  copy: string,
): Promise<void> {
  const output = await openLocal(copy, 'w');
  try {
    await writeAt(output, [MAGIC], 0);
    const asStored = groups
      .flatMap((group) => wantedChunks(group, schema))
      .filter((chunk) => !chunk.isHadoopLz4);
    for (const { start, end } of rangesOf(asStored))
      await writeAt(output, readChunks(file.path, LARGEST_STEP_BYTES, start, end), start);
    // A chunk that is uncompressed outgrows its place, so it goes after all others.
    let end = groups.length > 0 ? file.size : MAGIC.length;
    const copied: RowGroup[] = [];
    for (let group of groups) {
      for (const chunk of wantedChunks(group, schema).filter(({ isHadoopLz4 }) => isHadoopLz4)) {
        const start = end;
        end = await writeAt(output, plainPagesOf(file.path, chunk), start);
        group = withPlainChunk(group, chunk, start, end);
      }
      copied.push(group);
    }
    await writeAt(output, [footer.endingFor(copied)], end);
  } finally {
    await output.close();
  }
}

async function* footersOf(files: readonly FileEntry[]): AsyncGenerator<Omit<Excerpt, 'groups'>> {
  async function* each(): AsyncGenerator<FileEntry> {
    yield* files;
  }
  yield* mapInOrder(each(), 4, async (file) => ({ file, footer: await footerOf(file) }));
}

/** Steps grow, so that `show()` downloads little and a whole scan makes few queries. */
async function* stepsOf(files: readonly FileEntry[], schema: StructType): AsyncGenerator<Excerpt[]> {
  let step: Excerpt[] = [];
  let [bytes, room] = [0, FIRST_STEP_BYTES];
  for await (const { file, footer } of footersOf(files)) {
    for (const group of footer.rowGroups) {
      if (group.rowCount === 0) continue;
      if (step.at(-1)?.footer !== footer) step.push({ file, footer, groups: [] });
      step.at(-1)!.groups.push(group);
      bytes += wantedChunks(group, schema).reduce((sum, { start, end }) => sum + end - start, REQUEST_BYTES);
      if (bytes < room) continue;
      yield step;
      [step, bytes, room] = [[], 0, Math.min(LARGEST_STEP_BYTES, 2 * room)];
    }
  }
  if (step.length > 0) yield step;
}

/** Gives what `use` makes of a frame over local copies of the excerpts. */
async function* overCopies<Item>(
  request: ReadRequest,
  excerpts: readonly Excerpt[],
  loadLocal: LoadLocal,
  use: (frame: DataFrame) => AsyncIterable<Item> | Iterable<Item>,
): AsyncGenerator<Item> {
  const folder = request.session.engine.spillFolder.newPath('parquet');
  const files = excerpts.map(({ file }, index) => ({ ...file, path: join(folder, `${index}.parquet`) }));
  try {
    await mkdir(folder).catch((error) => Promise.reject(spillFailure(folder, error)));
    await forEachAtOnce(excerpts, FILES_AT_ONCE, (excerpt, index) =>
      copyExcerpt(excerpt, request.schema ?? new StructType(), files[index].path).catch((error) =>
        Promise.reject(spillFailure(folder, error)),
      ),
    );
    yield* use(await loadLocal({ ...request, files }));
  } catch (error) {
    for (const [index, { path }] of files.entries()) renamedIn(error, path, excerpts[index].file.path);
    throw error;
  } finally {
    await rm(folder, { recursive: true, force: true });
  }
}

async function schemaOf(request: ReadRequest, loadLocal: LoadLocal): Promise<StructType> {
  const excerpts: Excerpt[] = [];
  const files = request.options.flag('mergeSchema') ? request.files : request.files.slice(0, 1);
  for await (const found of footersOf(files)) excerpts.push({ ...found, groups: [] });
  const schemas = [];
  for await (const schema of overCopies(request, excerpts, loadLocal, (frame) => [frame.schema]))
    schemas.push(schema);
  return schemas[0];
}

async function* batchesOf(
  request: ReadRequest,
  schema: StructType,
  loadLocal: LoadLocal,
): AsyncGenerator<Batch> {
  for await (const step of stepsOf(request.files, schema)) {
    if (schema.fields.length === 0) {
      for (const { rowCount } of step.flatMap(({ groups }) => groups)) yield { rowCount, columns: [] };
      continue;
    }
    const slices = overCopies({ ...request, schema }, step, loadLocal, ({ plan }) =>
      request.session.engine.slices(plan),
    );
    for await (const { batch } of slices) yield batch;
  }
}

export async function loadByCopying(request: ReadRequest, loadLocal: LoadLocal): Promise<DataFrame> {
  const schema = request.schema ?? (await schemaOf(request, loadLocal));
  const { fields } = schema;
  return frameFromPartitions(request.session, schema, async function* (positions = [...fields.keys()]) {
    const read = [...new Set(positions)];
    const wanted = new StructType(read.map((position) => fields[position]));
    for await (const { rowCount, columns } of batchesOf(request, wanted, loadLocal)) {
      const all = fields.map(
        ({ dataType }, position) => columns[read.indexOf(position)] ?? columnFromValues([], dataType),
      );
      yield { rowCount, columns: all };
    }
  });
}
