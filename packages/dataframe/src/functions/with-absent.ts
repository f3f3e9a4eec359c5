import { AnalysisException } from '../errors.js';
import { nearMatches } from '../near-matches.js';

/** JavaScript itself asks objects for these. */
const PROTOCOL_NAMES = ['then', 'toJSON'];

/** The functions, such that calling one that Hibana lacks says so, instead of "undefined is not a function". */
export function withAbsent<Functions extends object>(present: Functions): Functions {
  const absent = (name: string) => (): never => {
    throw new AnalysisException(
      'UNRESOLVED_ROUTINE',
      `Hibana has no function \`${name}\`. The nearest are ${nearMatches(name, Object.keys(present), 3).join(', ')}. ` +
        'docs/support.md lists what there is, and F.udf can stand in for the rest.',
    );
  };
  const fallback = new Proxy(
    {},
    {
      get: (base, name) =>
        typeof name === 'string' && /^[a-z]/.test(name) && !(name in base) && !PROTOCOL_NAMES.includes(name)
          ? absent(name)
          : Reflect.get(base, name),
    },
  );
  return Object.freeze(Object.setPrototypeOf({ ...present }, fallback));
}
