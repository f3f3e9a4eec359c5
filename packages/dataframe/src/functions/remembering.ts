const MOST_REMEMBERED = 256;

/** Keeps the latest results, for a pattern or a format that is a column but seldom changes between rows. */
export function remembering<Result>(prepare: (text: string) => Result): (text: string) => Result {
  const results = new Map<string, Result>();
  return (text) => {
    let result = results.get(text);
    if (result === undefined) {
      if (results.size >= MOST_REMEMBERED) results.clear();
      results.set(text, (result = prepare(text)));
    }
    return result;
  };
}
