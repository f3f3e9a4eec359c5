import type { ApplySyntax, Syntax } from '../column/syntax.js';
import { AnalysisException } from '../errors.js';
import type { Parameter } from '../functions/definition.js';
import { functionNamed } from '../functions/registry.js';
import { findPart } from '../plan/expression-tree.js';
import type { Call, Expression, Lambda, Variable } from '../plan/expression.js';
import { quoteName } from '../quote-name.js';
import { columnName } from './column-name.js';
import { resolveCall } from './resolve-call.js';
import { sameName } from './resolve-name.js';
import type { Scope } from './resolve-name.js';

type LambdaSyntax = Extract<Syntax, { kind: 'lambda' }>;
type Resolver = (syntax: Syntax, scope: Scope) => Expression;

export function takesLambda({ name }: ApplySyntax): boolean {
  return functionNamed(name).args.some((spec) => spec.signatures);
}

export function misplacedLambda(): AnalysisException {
  return new AnalysisException(
    'INVALID_LAMBDA_FUNCTION_CALL.NON_HIGHER_ORDER_FUNCTION',
    'A lambda can only be the function of a higher-order function, such as transform or filter.',
  );
}

function declare(
  names: readonly string[],
  signatures: readonly (readonly Parameter[])[],
  { variables = [], settings }: Scope,
): Variable[] {
  const signature = signatures.find(({ length }) => length === names.length);
  if (!signature) {
    throw new AnalysisException(
      'INVALID_LAMBDA_FUNCTION_CALL.NUM_ARGS_MISMATCH',
      `The lambda has ${names.length} parameters. Give it ${signatures.map(({ length }) => length).join(' or ')}.`,
    );
  }
  const repeated = names.find((name, at) =>
    names.slice(0, at).some((other) => sameName(name, other, settings)),
  );
  if (repeated !== undefined) {
    throw new AnalysisException(
      'INVALID_LAMBDA_FUNCTION_CALL.DUPLICATE_ARG_NAMES',
      `The lambda has two parameters called ${quoteName(repeated)}. Rename one.`,
    );
  }
  return signature.map(({ dataType, nullable }, at) => {
    return { kind: 'variable', level: variables.length + at, name: names[at], dataType, nullable };
  });
}

function resolveLambda(
  syntax: LambdaSyntax,
  signatures: readonly (readonly Parameter[])[],
  scope: Scope,
  resolve: Resolver,
): Lambda {
  const parameters = declare(syntax.parameters, signatures, scope);
  const body = resolve(syntax.body, { ...scope, variables: [...(scope.variables ?? []), ...parameters] });
  const udf = findPart(body, (part) => part.kind === 'stageCall');
  if (udf) {
    throw new AnalysisException(
      'UNSUPPORTED_FEATURE.LAMBDA_FUNCTION_WITH_PYTHON_UDF',
      `A lambda cannot call "${columnName(udf)}". Pass the whole array or map to a UDF, ` +
        'or compute the value as a column first.',
    );
  }
  return { kind: 'lambda', parameters, args: [body], dataType: body.dataType, nullable: body.nullable };
}

/** Resolves the arguments in order, since the types of a lambda's parameters come from those before it. */
export function resolveHigherOrder({ name, args }: ApplySyntax, scope: Scope, resolve: Resolver): Call {
  const specs = functionNamed(name).args;
  const resolved: Expression[] = [];
  for (const [index, arg] of args.entries()) {
    const signatures = specs[index]?.signatures?.(resolved, scope.settings);
    if (!signatures) {
      resolved.push(resolve(arg, scope));
      continue;
    }
    // Spark takes any other expression as a lambda that reads none of its parameters.
    const unread = signatures[0].map((_, at) => `unread ${at}`);
    const lambda: LambdaSyntax =
      arg.kind === 'lambda' ? arg : { kind: 'lambda', parameters: unread, body: arg };
    resolved.push(resolveLambda(lambda, signatures, scope, resolve));
  }
  return resolveCall(name, resolved, scope.settings);
}
