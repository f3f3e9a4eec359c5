import { HibanaError, type Loose } from '@hibana/dataframe/internal';

/* oxlint-disable typescript/ban-ts-comment -- Only a doc comment reaches the declarations. */
/** @ts-ignore The declarations must compile where fast-check is not installed. */
export type FastCheck = typeof import('fast-check');
/** @ts-ignore The same. */
export type Arbitrary<Value> = import('fast-check').Arbitrary<Value>;
/* oxlint-enable typescript/ban-ts-comment */

// `import` gives the very module that the user's tests have, with their global settings; `require` gives a twin.
const loaded: { library?: FastCheck; cause?: Loose } = await import('fast-check').then(
  (library) => ({ library }),
  (cause) => ({ cause }),
);

/** The user's fast-check, which only arbitraries and laws need. */
export function fastCheck(): FastCheck {
  if (loaded.library) return loaded.library;
  throw new HibanaError(
    'PACKAGE_NOT_INSTALLED',
    "The arbitraries and laws of 'hibana/testing' need fast-check 4, which could not be loaded. " +
      'Run `npm install --save-dev fast-check@4`.',
    { cause: loaded.cause },
  );
}
