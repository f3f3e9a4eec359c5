import { describeValue } from '../describe-value.js';
import { IllegalArgumentException } from '../errors.js';
import { toDataType } from '../types/to-type.js';
import type { TypeSpec } from '../types/to-type.js';
import type { ValueOf } from '../types/value-of.js';
import { bodyOf, defineUdf, udfOptions } from './udf.js';
import type { UdfBody, UserDefinedFunction } from './udf.js';
import { UserFunction } from './user-function.js';
import type { FunctionOptions } from './user-function.js';

/** `spark.udf`: the functions that a session's SQL knows by name. */
export class UDFRegistration {
  readonly #functions = new Map<string, UserDefinedFunction>();

  /** Names a function or a UDF for SQL, in the place of any other of that name, and returns it as a UDF. */
  register<Value>(name: string, udf: UserDefinedFunction<Value>): UserDefinedFunction<Value>;
  register<const Type extends TypeSpec = 'string'>(
    name: string,
    fn: UdfBody,
    returnType?: Type | (FunctionOptions & { readonly returnType?: Type }),
    options?: FunctionOptions,
  ): UserDefinedFunction<ValueOf<Type>>;
  register(name: string, fn: UdfBody, ...rest: unknown[]): UserDefinedFunction {
    if (typeof name !== 'string' || name === '') {
      throw new IllegalArgumentException(
        'NOT_STR',
        `A function's name must be a string, not ${describeValue(name)}.`,
      );
    }
    const { returnType, captures } = udfOptions('register', rest);
    const body = bodyOf(fn);
    if (body && (returnType ?? captures) !== undefined) {
      throw new IllegalArgumentException(
        'CANNOT_SPECIFY_RETURN_TYPE_FOR_UDF',
        `The UDF for \`${name}\` has its return type and its captures already. Give register nothing more.`,
      );
    }
    const registered = body
      ? defineUdf(body, name, (fn as UserDefinedFunction).returnType)
      : defineUdf(new UserFunction(fn, { captures }, 'register'), name, toDataType(returnType ?? 'string'));
    if (body && !(fn as UserDefinedFunction).deterministic) registered.asNondeterministic();
    this.#functions.set(name.toLowerCase(), registered);
    return registered;
  }

  /** @internal Names are case-insensitive. */
  lookUp(name: string): UserDefinedFunction | undefined {
    return this.#functions.get(name.toLowerCase());
  }

  /** @internal */
  get names(): string[] {
    return [...this.#functions.keys()];
  }
}
