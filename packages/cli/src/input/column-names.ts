/** The names, each with a number added where it is taken, in whatever case, by `taken` or by an earlier one. */
export function distinctNames(names: readonly string[], taken: readonly string[] = []): string[] {
  const used = new Set(taken.map((name) => name.toLowerCase()));
  const wanted = new Set(names.map((name) => name.toLowerCase()));
  return names.map((name) => {
    let free = name;
    const isTaken = (): boolean =>
      used.has(free.toLowerCase()) || (free !== name && wanted.has(free.toLowerCase()));
    for (let number = 2; isTaken(); number++) free = `${name}_${number}`;
    used.add(free.toLowerCase());
    return free;
  });
}
