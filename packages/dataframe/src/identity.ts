const identities = new WeakMap<object, number>();
let lastIdentity = 0;

/** A number that stands for one object, for use in keys. */
export function identityOf(object: object): number {
  if (!identities.has(object)) identities.set(object, ++lastIdentity);
  return identities.get(object)!;
}
