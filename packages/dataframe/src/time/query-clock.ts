let instant: bigint | undefined;

/** Now, in microseconds. All the SQL of an action is written without a pause, so all of it sees one instant. */
export function queryInstant(): bigint {
  if (instant === undefined) {
    instant = BigInt(Date.now()) * 1000n;
    queueMicrotask(() => {
      instant = undefined;
    });
  }
  return instant;
}
