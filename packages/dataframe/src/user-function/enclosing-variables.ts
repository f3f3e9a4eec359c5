import { createRequire } from 'node:module';
import type * as Inspector from 'node:inspector';
import type { Loose } from '../loose.js';

/** The variables of each scope around a function, innermost first, without the global object. */
export type EnclosingScopes = readonly Record<string, unknown>[];

const HANDOVER = 'hibana.enclosing-scopes';

/** A session with one's own thread opens no port, and answers before `post` returns. */
function ask(session: Inspector.Session, method: string, parameters: object): Loose {
  let answer: Loose;
  session.post(method, parameters, (_error, result) => (answer = result));
  return answer;
}

/**
 * A function's text cannot tell the global `Map` from a variable of that name; only V8 can. The result is
 * undefined where the runtime has no inspector.
 */
export function enclosingScopes(fn: unknown): EnclosingScopes | undefined {
  const handover: Loose = { fn };
  const reference = `globalThis[Symbol.for('${HANDOVER}')]`;
  let session: Inspector.Session | undefined;
  try {
    Reflect.set(globalThis, Symbol.for(HANDOVER), handover);
    const inspector: typeof Inspector = createRequire(import.meta.url)('node:inspector');
    session = new inspector.Session();
    session.connect();
    const { objectId } = ask(session, 'Runtime.evaluate', {
      expression: `${reference}.fn`,
      silent: true,
    }).result;
    const { internalProperties } = ask(session, 'Runtime.getProperties', { objectId, ownProperties: true });
    const scopes = internalProperties.find((property: Loose) => property.name === '[[Scopes]]');
    // Taking the list as an object spares V8 from describing every value in it.
    ask(session, 'Runtime.callFunctionOn', {
      objectId: scopes.value.objectId,
      functionDeclaration: `function () { ${reference}.scopes = this; }`,
    });
    return Array.from<Loose>(handover.scopes)
      .filter((scope) => scope.description !== 'Global')
      .map((scope) => scope.object);
  } catch {
    return undefined;
  } finally {
    session?.disconnect();
    Reflect.deleteProperty(globalThis, Symbol.for(HANDOVER));
  }
}

/** The variable that `name` means inside the function, unless that is a global. */
export function lookUp(scopes: EnclosingScopes, name: string): { value: unknown } | undefined {
  const scope = scopes.find((candidate) => Object.hasOwn(candidate, name));
  return scope && { value: scope[name] };
}
