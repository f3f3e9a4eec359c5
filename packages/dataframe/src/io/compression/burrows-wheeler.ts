// Undoing the transform follows a chain of links through 3.6 MB, and waiting for memory at each link is most of the
// time that bzip2 takes. So the chain is cut at stations, and many stretches are followed side by side: the processor
// then waits for all of them at once.

export const MOST_SYMBOLS = 900_000;
const STATION_BITS = 10;
const BETWEEN_STATIONS = (1 << STATION_BITS) - 1;
const LANES = 32;

/** Each lane has room for a whole block, though it seldom touches more than its share. Made on first use. */
let laneBytes: Uint8Array | undefined;

/** For each station: where its stretch lies in the lanes' bytes, and the station that it leads to. */
interface Stretches {
  readonly starts: Int32Array;
  readonly ends: Int32Array;
  readonly successors: Int32Array;
}

/** The stations are the places whose low bits are `phase`. */
function followStretches(links: Int32Array, length: number, phase: number, bytes: Uint8Array): Stretches {
  const count = ((length - 1 - phase) >> STATION_BITS) + 1;
  const [starts, ends, successors] = [0, 1, 2].map(() => new Int32Array(count));
  let busy = Math.min(LANES, count);
  const stations = Int32Array.from({ length: busy }, (_, lane) => lane);
  const places = stations.map((station) => (station << STATION_BITS) | phase);
  const cursors = stations.map((lane) => lane * MOST_SYMBOLS);
  starts.set(cursors);
  for (let waiting = busy; busy > 0;) {
    // A loop this short lets the most loads overlap.
    for (let lane = 0; lane < busy; lane++) places[lane] = links[places[lane]];
    for (let lane = busy - 1; lane >= 0; lane--) {
      const link = places[lane];
      const next = link >> 8;
      bytes[cursors[lane]++] = link;
      places[lane] = next;
      if ((next & BETWEEN_STATIONS) !== phase) continue;
      ends[stations[lane]] = cursors[lane];
      successors[stations[lane]] = next >> STATION_BITS;
      if (waiting < count) {
        starts[waiting] = cursors[lane];
        places[lane] = (waiting << STATION_BITS) | phase;
        stations[lane] = waiting++;
      } else {
        busy--;
        stations[lane] = stations[busy];
        places[lane] = places[busy];
        cursors[lane] = cursors[busy];
      }
    }
  }
  return { starts, ends, successors };
}

/** `links` has the sorted block, a byte each, and gains above each byte the place of the next. */
export function unsort(links: Int32Array, length: number, counts: Int32Array, origin: number): Uint8Array {
  if (origin >= length) throw new RangeError('no such origin');
  const ranks = new Int32Array(256);
  for (let byte = 1; byte < 256; byte++) ranks[byte] = ranks[byte - 1] + counts[byte - 1];
  for (let at = 0; at < length; at++) links[ranks[links[at] & 0xff]++] |= at << 8;

  laneBytes ??= new Uint8Array(LANES * MOST_SYMBOLS);
  const first = links[origin] >> 8;
  const { starts, ends, successors } = followStretches(links, length, first & BETWEEN_STATIONS, laneBytes);
  const bytes = new Uint8Array(length);
  // The chain of a block that repeats itself is short, and is gone round several times.
  for (let at = 0, station = first >> STATION_BITS; at < length; station = successors[station]) {
    const end = Math.min(ends[station], starts[station] + length - at);
    bytes.set(laneBytes.subarray(starts[station], end), at);
    at += end - starts[station];
  }
  return bytes;
}
