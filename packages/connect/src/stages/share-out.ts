import type { PackingStage } from '@hibana/dataframe/internal';

export interface Piece {
  readonly rows: number;
  readonly bytes: number;
}

/** A partition with less is not worth the model's trip to it. */
const LEAST_BYTES = 2 ** 18;
/** A partition is packed as one batch. */
const MOST_BYTES = 2 ** 29;

function totalOf(pieces: readonly Piece[], measure: keyof Piece): number {
  return pieces.reduce((total, piece) => total + piece[measure], 0);
}

/** Each partition sends back a whole model in each round, so there is one for each core at most, if they fit. */
export function partitionCount(
  pieces: readonly Piece[],
  cores: number,
  { least }: Pick<PackingStage, 'least'>,
): number {
  const [rows, bytes] = [totalOf(pieces, 'rows'), totalOf(pieces, 'bytes')];
  const worthwhile = Math.min(
    cores,
    rows / (least?.rows ?? 1),
    bytes / Math.max(LEAST_BYTES, least?.bytes ?? 0),
  );
  return Math.max(1, Math.floor(worthwhile), Math.ceil(bytes / MOST_BYTES));
}

/** Makes up to `count` partitions of about one size: runs of the pieces, or if `dealt`, each from all over. */
export function shareOut<Given extends Piece>(
  pieces: readonly Given[],
  count: number,
  dealt: boolean,
): Given[][] {
  const partitions = Array.from({ length: count }, (): Given[] => []);
  const sizes = new Float64Array(count);
  const total = totalOf(pieces, 'bytes');
  let before = 0;
  for (const piece of pieces) {
    const index = dealt
      ? sizes.indexOf(Math.min(...sizes))
      : Math.floor(((before + piece.bytes / 2) * count) / total);
    partitions[index].push(piece);
    sizes[index] += piece.bytes;
    before += piece.bytes;
  }
  return partitions.filter(({ length }) => length > 0);
}
