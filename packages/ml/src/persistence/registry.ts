import type { Loose } from '@hibana/dataframe/internal';
import type { StageMetadata } from './metadata.js';

export type StageClass<Stage = Loose> = abstract new (...args: Loose[]) => Stage;

/** How a stage keeps what is not in its params. Its uid and params are saved and restored for it. */
export interface StageStorage<Stage = Loose> {
  /** Writes beside `metadata/`. What it returns is added to the top level of the metadata. */
  save?(stage: Stage, folder: string): Promise<Record<string, Loose> | void>;
  /** Makes the stage from what `save` wrote; without it, `new Stage()` does. It may adjust `metadata`. */
  load?(folder: string, metadata: StageMetadata): Promise<Stage>;
}

export interface RegisteredStage extends StageStorage {
  readonly className: string;
  readonly stageClass: StageClass;
}

const byName = new Map<string, RegisteredStage>();
const byClass = new Map<StageClass, RegisteredStage>();

/**
 * Lets a class of stages be saved and loaded. `className` goes in the saved metadata; loading looks only
 * among registered names, and so runs no code that the script did not import.
 *
 * ```ts
 * registerStage(Shout, 'com.example.Shout');
 * ```
 */
export function registerStage<Stage>(
  stageClass: StageClass<Stage>,
  className: string,
  storage: StageStorage<Stage> = {},
): void {
  const registered = { ...storage, className, stageClass };
  byName.set(className, registered);
  byClass.set(stageClass, registered);
}

export function registeredName(className: string): RegisteredStage | undefined {
  return byName.get(className);
}

export function registeredClass(stageClass: StageClass): RegisteredStage | undefined {
  return byClass.get(stageClass);
}

/** The registered name is preferred, because bundlers rename classes. */
export function shortClassName(stageClass: StageClass): string {
  return byClass.get(stageClass)?.className.split('.').at(-1) ?? stageClass.name.replace(/^_/, '');
}
