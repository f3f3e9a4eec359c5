export function dot(a: Float64Array, b: Float64Array): number {
  let even = 0;
  let odd = 0;
  let at = 0;
  for (; at + 1 < a.length; at += 2) {
    even += a[at] * b[at];
    odd += a[at + 1] * b[at + 1];
  }
  return even + odd + (at < a.length ? a[at] * b[at] : 0);
}

/** `target += factor * source`, and in the same trip through memory the result's product with `next`. */
function addThenDot(target: Float64Array, factor: number, source: Float64Array, next: Float64Array): number {
  let total = 0;
  for (let at = 0; at < target.length; at++) total += (target[at] += factor * source[at]) * next[at];
  return total;
}

interface Move {
  readonly step: Float64Array;
  readonly change: Float64Array;
  readonly product: number;
}

interface Place {
  readonly x: Float64Array;
  readonly gradient: Float64Array;
}

const REMEMBERED = 10;

/** What L-BFGS knows of the objective's curvature: its last moves, and how the gradient changed over them. */
export class Curvature {
  /** The latest first. */
  private moves: Move[] = [];
  private direction: Float64Array | undefined;

  remember(from: Place, to: Place): void {
    const oldest = this.moves.length === REMEMBERED ? this.moves.pop() : undefined;
    const step = oldest?.step ?? new Float64Array(to.x.length);
    const change = oldest?.change ?? new Float64Array(to.x.length);
    for (let at = 0; at < step.length; at++) {
      step[at] = to.x[at] - from.x[at];
      change[at] = to.gradient[at] - from.gradient[at];
    }
    this.moves.unshift({ step, change, product: dot(step, change) });
  }

  forget(): void {
    this.moves = [];
  }

  /** The two-loop recursion, whose result lasts until the next. It gives NaN if a move found no curvature. */
  descent(gradient: Float64Array): Float64Array {
    const { moves } = this;
    const direction = (this.direction ??= new Float64Array(gradient.length));
    for (let at = 0; at < direction.length; at++) direction[at] = -gradient[at];
    if (moves.length === 0) return direction;

    let product = dot(moves[0].step, direction);
    const parts = moves.map((move, age) => {
      const part = product / move.product;
      product = addThenDot(direction, -part, move.change, moves[age + 1]?.step ?? move.change);
      return part;
    });
    const scale = moves[0].product / dot(moves[0].change, moves[0].change);
    for (let at = 0; at < direction.length; at++) direction[at] *= scale;
    product *= scale;
    for (let age = moves.length - 1; age >= 0; age--) {
      const move = moves[age];
      product = addThenDot(
        direction,
        parts[age] - product / move.product,
        move.step,
        (moves[age - 1] ?? move).change,
      );
    }
    return direction;
  }
}
