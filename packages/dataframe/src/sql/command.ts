import type { Query } from './query.js';

type Path = readonly string[];

export interface CreateView {
  readonly kind: 'createView';
  readonly path: Path;
  readonly mayReplace: boolean;
  readonly source:
    | { readonly query: Query; readonly columns?: readonly string[] }
    | { readonly format: string; readonly schema?: string; readonly options: ReadonlyMap<string, string> };
}

/** A whole statement. */
export type Command =
  | { readonly kind: 'query'; readonly query: Query }
  | CreateView
  | { readonly kind: 'dropView' | 'uncache'; readonly path: Path; readonly mayBeMissing: boolean }
  | { readonly kind: 'cache'; readonly path: Path; readonly isLazy: boolean; readonly query?: Query }
  | { readonly kind: 'clearCache' }
  | { readonly kind: 'set'; readonly key?: string; readonly value?: string }
  | { readonly kind: 'reset'; readonly key?: string }
  | { readonly kind: 'describe'; readonly query: Query; readonly table?: Path; readonly column?: string }
  | { readonly kind: 'showFunctions'; readonly origin: 'ALL' | 'USER' | 'SYSTEM'; readonly pattern?: string }
  | { readonly kind: 'showColumns'; readonly path: Path }
  | {
      readonly kind: 'showViews';
      readonly nameColumn: string;
      readonly database?: string;
      readonly pattern?: string;
    }
  | { readonly kind: 'explain'; readonly query: Query; readonly isExtended: boolean };
