import { editDistance } from './edit-distance.js';

/** The candidates that look most like a misspelt name, nearest first. */
export function nearMatches(name: string, candidates: readonly string[], most = 5): string[] {
  return candidates
    .map((candidate) => ({ candidate, distance: editDistance(name.toLowerCase(), candidate.toLowerCase()) }))
    .toSorted((left, right) => left.distance - right.distance)
    .slice(0, most)
    .map(({ candidate }) => candidate);
}
