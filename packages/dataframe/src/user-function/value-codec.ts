// V8's serialiser drops an object's class without a word. This one keeps the classes that Hibana knows,
// and refuses the rest.
import { types } from 'node:util';
import { deserialize, serialize } from 'node:v8';
import { DenseMatrix } from '../linalg/matrix.js';
import { DenseVector, SparseVector } from '../linalg/vector.js';
import type { Loose } from '../loose.js';

/** A dictionary without a prototype must stay one, or the word `constructor` would be in it. */
const KEPT_PROTOTYPES = [null, DenseVector.prototype, SparseVector.prototype, DenseMatrix.prototype];

/** Data that is no deeper has no cycle, and needs no record of what was visited. */
const SHALLOW_DEPTH = 32;

/** A part of a value that cannot be copied to another thread. */
export interface Obstacle {
  /** Such as `an instance of Point` or `a function`. */
  readonly what: string;
  /** The way to it, such as `.items[3]`; empty for the value itself. */
  readonly path: string;
}

/** A value in a form that survives `structuredClone`, with the objects whose prototypes to put back. */
type Packed = readonly [value: unknown, instances: readonly object[][]];

const TOO_DEEP: Obstacle = { what: 'too deep', path: '' };

function under(step: string, obstacle: Obstacle): Obstacle {
  return obstacle === TOO_DEEP ? obstacle : { what: obstacle.what, path: step + obstacle.path };
}

class Survey {
  readonly instances: object[][] = KEPT_PROTOTYPES.map(() => []);

  constructor(private readonly visited?: Set<object>) {}

  visit(value: Loose, depth: number): Obstacle | undefined {
    const kind = typeof value;
    if (kind === 'function' || kind === 'symbol') return { what: `a ${kind}`, path: '' };
    if (kind !== 'object' || value === null) return undefined;
    if (this.visited?.has(value)) return undefined;
    if (this.visited) this.visited.add(value);
    else if (depth > SHALLOW_DEPTH) return TOO_DEEP;

    const prototype = Object.getPrototypeOf(value);
    if (prototype === Array.prototype) return this.visitItems(value, depth);
    if (prototype === Object.prototype) return this.visitFields(value, depth);
    const kept = KEPT_PROTOTYPES.indexOf(prototype);
    if (kept < 0) return this.visitBuiltIn(value, prototype.constructor?.name, depth);
    this.instances[kept].push(value);
    return prototype === null ? this.visitFields(value, depth) : undefined;
  }

  /** Goes by the class's name, as a test runner's sandbox has built-in classes of its own. */
  private visitBuiltIn(value: Loose, className: string | undefined, depth: number): Obstacle | undefined {
    const isExactly = (name: string): boolean => className === name;
    if (isExactly('Array') && Array.isArray(value)) return this.visitItems(value, depth);
    if (isExactly('Object') && Object.getPrototypeOf(Object.getPrototypeOf(value)) === null) {
      return this.visitFields(value, depth);
    }
    if ((isExactly('Map') && types.isMap(value)) || (isExactly('Set') && types.isSet(value))) {
      return this.visitItems([...value], depth);
    }
    const isLeaf =
      types.isDate(value) ||
      types.isRegExp(value) ||
      types.isAnyArrayBuffer(value) ||
      ArrayBuffer.isView(value);
    const builtInName = Object.prototype.toString.call(value).slice('[object '.length, -1);
    if (isLeaf && !types.isSharedArrayBuffer(value) && (isExactly(builtInName) || isExactly('Buffer'))) {
      return undefined;
    }
    return { what: `an instance of ${className || 'a class'}`, path: '' };
  }

  private visitItems(items: readonly unknown[], depth: number): Obstacle | undefined {
    for (let index = 0; index < items.length; index++) {
      const obstacle = this.visit(items[index], depth + 1);
      if (obstacle) return under(`[${index}]`, obstacle);
    }
    return undefined;
  }

  private visitFields(object: Record<string, unknown>, depth: number): Obstacle | undefined {
    for (const key in object) {
      const obstacle = this.visit(object[key], depth + 1);
      if (obstacle) return under(`.${key}`, obstacle);
    }
    return undefined;
  }
}

function survey(value: unknown): { instances: object[][]; obstacle: Obstacle | undefined } {
  let walk = new Survey();
  let obstacle = walk.visit(value, 0);
  if (obstacle === TOO_DEEP) {
    walk = new Survey(new Set());
    obstacle = walk.visit(value, 0);
  }
  return { instances: walk.instances, obstacle };
}

export function findObstacle(value: unknown): Obstacle | undefined {
  return survey(value).obstacle;
}

function pack(value: unknown, refuse: (obstacle: Obstacle) => Error): Packed {
  const { instances, obstacle } = survey(value);
  if (obstacle) throw refuse(obstacle);
  return [value, instances];
}

function unpack([value, instances]: Packed): Loose {
  // A clone keeps identity, so these are the very objects inside `value`.
  instances.forEach((objects, kind) => {
    for (const object of objects) Object.setPrototypeOf(object, KEPT_PROTOTYPES[kind]);
  });
  return value;
}

export function encodeValue(value: unknown, refuse: (obstacle: Obstacle) => Error): Uint8Array {
  return serialize(pack(value, refuse));
}

export function decodeValue(bytes: Uint8Array): Loose {
  // Typed arrays come back as views of the input, which a user's function must not be able to change.
  return unpack(deserialize(new Uint8Array(bytes)));
}
