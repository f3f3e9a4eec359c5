import type { PackingStage } from '@hibana/dataframe/internal';

export interface Piece {
  readonly rows: number;
  readonly bytes: number;
}

/** A partition is packed as one batch. */
const MOST_BYTES = 2 ** 29;

function totalOf(pieces: readonly Piece[], measure: keyof Piece): number {
  return pieces.reduce((total, piece) => total + piece[measure], 0);
}

/** Each partition sends back a whole model in each round, so there is one for each core at most, if they fit. */
export function partitionCount(
  pieces: readonly Piece[],
  cores: number,
  pack: Pick<PackingStage, 'worthwhilePartitions'>,
): number {
  const size = { rows: totalOf(pieces, 'rows'), bytes: totalOf(pieces, 'bytes') };
  const worthwhile = Math.min(cores, pack.worthwhilePartitions?.(size) ?? Infinity);
  return Math.max(1, Math.floor(worthwhile), Math.ceil(size.bytes / MOST_BYTES));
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
