import { IllegalArgumentException, type PartitionStage } from '@hibana/dataframe';

export function evaluationStage<Args>(name: string, entry: string, args: Args): PartitionStage<Args> {
  return {
    name,
    module: new URL('./evaluation.worker.js', import.meta.url),
    export: entry,
    args,
    light: true,
  };
}

export function nothingToScore(measure: string, lack: string): Error {
  const message = `${measure} has nothing to go by: ${lack}. Give it more documents.`;
  return new IllegalArgumentException('EMPTY_CORPUS', message);
}
