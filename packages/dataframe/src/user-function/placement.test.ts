import { transformSync } from 'esbuild';
import { describe, expect, it } from 'vitest';
import { z } from 'zod';
import { Vectors } from '../linalg/vector.js';
import { typeFromZod } from '../types/from-zod.js';
import { Broadcast } from './broadcast.js';
import { analyseSource } from './free-variables.js';
import { FunctionLoader } from './portable-function.js';
import { UserFunction } from './user-function.js';
import { decodeValue, encodeValue } from './value-codec.js';

const place = (fn, captures?) => new UserFunction(fn, captures && { captures }, 'udf').place();

/** The function as a worker would have it. */
function rebuilt(fn, captures?) {
  const { portable, reason } = place(fn, captures);
  expect(reason).toBeUndefined();
  return new FunctionLoader().load(structuredClone(portable));
}

describe('free variables', () => {
  it.each([
    ['(a, { b, c: [d = e], ...f }) => a + b + c + d + f', 'e c'],
    ['(a) => a.b.c[d] + { e: f, g, [h]: 1 }', 'd f g h'],
    ['() => { { let a; var b; } return a + b; }', 'a'],
    ['() => { a(); function a() { var b; } return b; }', 'b'],
    ['(a = b) => { var b; }', 'b'],
    ['() => { for (const a of b) a; for (let c; ; ) c; return a + c; }', 'b a c'],
    ['() => { try {} catch ({ a }) { a; } outer: for (;;) break outer; return a; }', 'a'],
    ['() => { switch (a) { case b: let a; default: a; } }', 'a b'],
    [
      '() => [class A extends B { #c = d; static { var e; } f() { return A, this.#c, super.f; } }, A, e]',
      'B d A e',
    ],
    ['function own(n) { return own(n - 1) + arguments.length + function () { return this; }; }', ''],
    ['() => [function inner() { inner; }, inner, `${a}`, b?.c, /d/, typeof e]', 'inner a b e'],
    ['async *method(a) { yield await b; }', 'b'],
  ])('%s has %j', (source, names) => {
    const analysis = analyseSource(source)!;
    expect([...analysis.variables.keys()].join(' ')).toBe(names);
    expect([...analysis.keywords]).toEqual([]);
  });
});

describe('a function for the workers', () => {
  it('may use standard globals, itself, and be a method or a built-in', async () => {
    expect((await rebuilt((x) => new Map([[1, Math.abs(x)]]).get(1) + Buffer.byteLength('é')))(-2)).toBe(4);
    const factorial = await rebuilt(function own(n) {
      return n < 2 ? 1 : n * own(n - 1);
    });
    expect(factorial(5)).toBe(120);
    const holder = {
      'two words'(x) {
        return x + 1;
      },
    };
    expect((await rebuilt(holder['two words']))(1)).toBe(2);
    expect((await rebuilt(Math.sqrt))(9)).toBe(3);
    expect((await rebuilt(Number))('7')).toBe(7);
  });

  it('gets its captures', async () => {
    const data = { words: new Set(['a']), pattern: /b+/i, weights: Vectors.sparse(3, [1], [2]) };
    const shared = new Broadcast(new Map([['k', Int32Array.of(5)]]));
    const isEven = (n) => n === 0 || isOdd(n - 1);
    const isOdd = (n) => n !== 0 && isEven(n - 1);
    const fn = (n) => [
      data.words.has('a'),
      data.pattern.test('B'),
      data.weights.argmax(),
      shared.value.get('k')[0],
      isEven(n),
      Vectors.dense(n),
    ];
    expect((await rebuilt(fn, { data, shared, isEven, isOdd, Vectors }))(3)).toStrictEqual(fn(3));
  });

  it.each(['es2015', 'es2022'])("survives esbuild's helpers and renaming for %s", async (target) => {
    const source = `const step = 0;
      export function make() {
        const step = 2;
        const fn = async ({ a, ...rest }) => {
          const twice = (x) => x ** step;
          class Box { held = 1; }
          return { ...rest, a: twice(await a), held: new Box().held, name: twice.name };
        };
        return [fn, { step }];
      }
      export { step };`;
    const { code } = transformSync(source, { target, keepNames: true, format: 'cjs' });
    const module = { exports: {} };
    new Function('module', code)(module);
    const [fn, captures] = module.exports.make();
    expect(String(fn)).toContain('__name');
    expect(await (await rebuilt(fn, captures))({ a: 3, b: 1 })).toEqual({
      a: 9,
      b: 1,
      held: 1,
      name: 'twice',
    });
  });
});

describe('a function that stays on the driver', () => {
  it('says which variable keeps it there', () => {
    const [known, unknown] = [1, 2];
    expect(place((x) => x + known + unknown, { known }).reason).toMatch(
      /uses `unknown`, which is not in its/,
    );
    expect(place((x) => Vectors.dense(x)).reason).toContain('uses `Vectors`');
    const helper = (x) => x + unknown;
    expect(place((x) => helper(x), { helper }).reason).toContain('calls `helper`, which uses `unknown`');
    let count = 0;
    expect(place(() => count++, { count }).reason).toContain('assigns to `count`');
  });

  it('is told from one that uses the global of the same name', () => {
    // Made from text, as esbuild would rename the variables.
    for (const name of ['Map', 'performance', 'name']) {
      expect(place(new Function(name, `return () => ${name}`)(1)).reason).toContain(`uses \`${name}\``);
    }
  });

  it.each([
    [globalThis, 'addedGlobal', () => globalThis.addedGlobal, '`globalThis`'],
    [globalThis, 'addedGlobal', () => addedGlobal, '`addedGlobal`'],
    [globalThis, 'parseFloat', (x) => parseFloat(x), '`parseFloat`, which this program has changed'],
    [Math, 'random', () => Math.random(), '`Math.random`'],
    [String.prototype, 'shout', (text) => text.shout(), '`String.prototype.shout`'],
  ])('sees what the program set (%#)', (holder, key, fn, reason) => {
    const original = Object.getOwnPropertyDescriptor(holder, key);
    Object.defineProperty(holder, key, { value: () => 4, configurable: true });
    try {
      expect(place(fn).reason).toContain(reason);
    } finally {
      if (original) Object.defineProperty(holder, key, original);
      else delete holder[key];
    }
  });

  it('may need its receiver, its module or its process', () => {
    class Scaler {
      #factor = 2;
      offset = 1;
      add = (x) => x + this.offset;
      scale(x) {
        return x * this.#factor;
      }
    }
    const scaler = new Scaler();
    expect(place(scaler.add).reason).toContain('`this`');
    expect(place(scaler.scale).reason).toBeDefined();
    expect(place(scaler.scale.bind(scaler)).reason).toContain('bound or native');
    expect(place(() => new Scaler(), { Scaler }).reason).toContain('`Scaler`, which is a class');
    expect(place(() => process.pid).reason).toContain('`process`');
    expect([...analyseSource('() => [import.meta.url, import("x")]')!.keywords]).toEqual([
      'import.meta',
      'import()',
    ]);
  });
});

describe('values between threads', () => {
  const roundTrip = (value) => decodeValue(encodeValue(value, ({ what }) => new Error(what)));

  it('keep vectors, bare dictionaries and cycles', () => {
    const value = { vectors: new Map([[1, [Vectors.dense(1, 2)]]]), bare: Object.create(null), self: {} };
    value.self = value;
    const copy = roundTrip(value);
    expect(copy.vectors.get(1)[0].argmax()).toBe(1);
    expect(copy.bare.constructor).toBeUndefined();
    expect(copy.self).toBe(copy);
  });

  it('are refused if they would lose their class', () => {
    class Point {}
    class Counter extends Map {}
    const capture = (value) => () => place(() => 1, { value });
    expect(capture({ points: [new Point()] })).toThrow('`value.points[0]` is an instance of Point');
    expect(capture(new Counter())).toThrow('an instance of Counter');
    expect(capture({ run() {} })).toThrow('`value.run` is a function');
    expect(capture(new Broadcast(new Point()))).toThrow('`value.value` is an instance of Point');
    expect(() => new UserFunction(() => 1, { capture: {} }, 'udf')).toThrow('{ captures: { vocab } }');
  });
});

describe('zod schemas', () => {
  it.each([
    [z.array(z.tuple([z.email(), z.number()])), 'array<struct<_1:string,_2:double>>'],
    [z.object({ a: z.int32(), b: z.number().int(), c: z.bigint() }), 'struct<a:int,b:bigint,c:bigint>'],
    [z.record(z.enum(['a']), z.union([z.date(), z.null()])), 'map<string,timestamp>'],
    [z.instanceof(Uint8Array).optional(), 'binary'],
    [z.literal([1, 2.5]), 'double'],
  ])('give a type (%#)', (schema, type) => {
    expect(typeFromZod(schema).simpleString()).toBe(type);
  });

  it('say what may be null', () => {
    const { fields } = typeFromZod(z.object({ a: z.string(), b: z.string().nullish() }));
    expect(fields.map((field) => field.nullable)).toEqual([false, true]);
  });

  it('are refused where Spark has no such type', () => {
    const tree = z.object({ children: z.lazy(() => z.array(tree)) });
    expect(() => typeFromZod(tree)).toThrow('contains itself');
    expect(() => typeFromZod(z.object({ a: z.object({ b: z.any() }) }))).toThrow('`any` schema at `a.b`');
    expect(() => typeFromZod(z.union([z.string(), z.number()]))).toThrow('between string and double');
  });
});
