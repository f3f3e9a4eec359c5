/** Numbers go into the page as text, where digits that no chart shows would be most of its size. */
export function rounded(value: number, digits: number = 5): number {
  return Number(value.toPrecision(digits));
}
