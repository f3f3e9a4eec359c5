const MOST_REMEMBERED = 1000;

/** Keeps the latest results, for a pattern, a format or a zone that may differ between rows but seldom does. */
export function remembering<Result>(prepare: (text: string) => Result): (text: string) => Result {
  const results = new Map<string, Result>();
  return (text) => {
    const known = results.get(text);
    if (known !== undefined || results.has(text)) return known as Result;
    if (results.size >= MOST_REMEMBERED) results.clear();
    const result = prepare(text);
    results.set(text, result);
    return result;
  };
}
