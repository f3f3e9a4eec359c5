/** Cuts a stream into runs of neighbours with the same key. Read each run to its end before the next. */
export async function* runsOf<Item, Key>(
  items: AsyncIterable<Item>,
  keyOf: (item: Item) => Key,
): AsyncGenerator<[Key, AsyncGenerator<Item>]> {
  const iterator = items[Symbol.asyncIterator]();
  let next: IteratorResult<Item>;
  async function* runWith(key: Key): AsyncGenerator<Item> {
    for (; !next.done && keyOf(next.value) === key; next = await iterator.next()) yield next.value;
  }
  try {
    next = await iterator.next();
    while (!next.done) {
      const key = keyOf(next.value);
      yield [key, runWith(key)];
    }
  } finally {
    await iterator.return?.();
  }
}
