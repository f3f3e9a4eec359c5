/** A different word of letters for each number, so that the `Normalizer` leaves them different. */
function wordFor(number: number): string {
  return `w${number.toString(20).replace(/\d/g, (digit) => 'klmnopqrvx'[Number(digit)])}z`;
}

function table(rows: number, columns: number, cell: (index: number) => string): string[] {
  const row = (first: number): string[] => Array.from({ length: columns }, (_, index) => cell(first + index));
  return Array.from({ length: rows }, (_, index) => row(index * columns).join(' '));
}

/** The texts of each case, at a share of its full size. */
export const EXTREME_INPUTS: Record<string, (share: number) => string[]> = {
  'A 50 MB document': (share) => ['Dr. Gödel was proving (two) theorems, they said. '.repeat(1e6 * share)],
  'A 1 MB token': (share) => [`(${'yé.-Y'.repeat(170_000 * share)}ing)`],
  '2 million lone surrogates': (share) => table(1000 * share, 1000, () => 'x\udc00y\ud800'),
  '10 million distinct tokens': (share) => table(10_000 * share, 1000, wordFor),
};
