import { AnalysisException, readSaved, unsupported, type Loose } from '@hibana/dataframe/internal';
import type { Params } from '../params/params.js';
import { readMetadata, SPARK_VERSION, writeMetadata, type SavedMetadata } from './metadata.js';
import { saveFolder } from './model-folder.js';
import { registeredClass, registeredName, shortClassName, type StageClass } from './registry.js';
import { restoreParams, savedParams, stageMetadata } from './saved-params.js';

/** What to do about a class that is not registered, by its name. */
const REMEDIES: readonly [RegExp, string][] = [
  [
    /^org\.apache\.spark\.mllib\..*LDA/,
    "It is a model of the RDD-based API: load it with `mllib` from 'hibana/lda'.",
  ],
  [
    /^org\.apache\.spark\.ml\.clustering\.\w*LDA|^hibana\.lda\./,
    "Add `import 'hibana/lda'` before loading it.",
  ],
  [
    /^com\.johnsnowlabs\.|^hibana\.nlp\./,
    "If 'hibana/nlp' has it, add `import 'hibana/nlp'` before loading it.",
  ],
  [/^org\.apache\.spark\./, 'Hibana does not have that stage.'],
  [/^(pyspark|__main__)\./, 'It has a stage written in Python, which only PySpark can load.'],
  [/^/, 'Import the module that calls registerStage for it before loading it.'],
];

function unknownClass(metadata: SavedMetadata): AnalysisException {
  const [, remedy] = REMEDIES.find(([pattern]) => pattern.test(metadata.class))!;
  return new AnalysisException(
    'UNKNOWN_MODEL_CLASS',
    `${metadata.file} holds a ${metadata.class}. ${remedy}`,
  );
}

/** Writes a stage into a folder, which may be a part of another stage's. */
export async function writeStage(stage: Params, folder: string): Promise<void> {
  const stageClass = stage.constructor as StageClass;
  const registered = registeredClass(stageClass);
  if (!registered) {
    const name = shortClassName(stageClass);
    throw new AnalysisException(
      'UNKNOWN_MODEL_CLASS',
      `${stage.uid} cannot be saved, as its class has no name to be saved under. ` +
        `Call registerStage(${name}, 'my.package.${name}') where the class is defined.`,
    );
  }
  const { spark, hibana } = savedParams(stage);
  const extra = (await registered.save?.(stage, folder)) ?? {};
  await writeMetadata(folder, {
    class: registered.className,
    timestamp: Date.now(),
    sparkVersion: SPARK_VERSION,
    uid: stage.uid,
    ...spark,
    ...extra,
    hibana: { ...hibana, ...extra.hibana },
  });
}

/** Reads the stage in a folder, which must be of the class `expected`, if given, or of a subclass. */
export async function readStage<Stage = Loose>(folder: string, expected?: StageClass<Stage>): Promise<Stage> {
  const saved = await readMetadata(folder);
  const registered = registeredName(saved.class);
  if (!registered) throw unknownClass(saved);
  const { stageClass, load } = registered;
  if (expected && stageClass !== expected && !(stageClass.prototype instanceof expected)) {
    throw new AnalysisException(
      'UNEXPECTED_MODEL_CLASS',
      `${saved.file} holds a ${saved.class}, not a ${shortClassName(expected)}. ` +
        `Load it with ${shortClassName(stageClass)}.load.`,
    );
  }
  const metadata = stageMetadata(saved);
  const stage = load ? await load(folder, metadata) : new (stageClass as Loose)();
  restoreParams(stage, metadata);
  return stage;
}

/** Saves a stage: `await model.write().overwrite().save('model')`. */
export class MLWriter {
  private replaces = false;

  constructor(private readonly stage: Params) {}

  /** Replaces what is at the path, once the new folder is complete. */
  overwrite(): this {
    this.replaces = true;
    return this;
  }

  /** Saving needs no session; this is here for ported scripts. */
  session(_session: unknown): this {
    return this;
  }

  /** Sets an option of the save. Only a tuner's model has one, `persistSubModels`. */
  option(key: string, _value: unknown): this {
    throw unsupported(`the option \`${key}\` for saving a model`, 'Leave it out.');
  }

  /** Writes a folder in Spark's layout. A path that exists throws, unless `overwrite()` came first. */
  save(path: string | URL): Promise<void> {
    return saveFolder(path, this.replaces, (folder) => writeStage(this.stage, folder));
  }
}

/** Loads a stage: `await IDFModel.read().load('idf')`. */
export class MLReader<Stage> {
  constructor(private readonly stageClass: StageClass<Stage>) {}

  /** Loading needs no session; this is here for ported scripts. */
  session(_session: unknown): this {
    return this;
  }

  /** Reads a folder that Hibana or Spark saved. */
  async load(path: string | URL): Promise<Stage> {
    return readSaved(path, (folder) => readStage(folder, this.stageClass));
  }
}
