import { SHORT_LENGTH } from './fast-schedule.js';
import type { Needs } from './layout.js';
import type { Settings } from './trainer.js';

export function needsOf(
  { optimizer, k, seeds }: Pick<Settings, 'optimizer' | 'k' | 'seeds'>,
  hasBase: boolean,
): Needs {
  return {
    k,
    floatBytes: optimizer === 'fast' ? 4 : 8,
    separateCounts: optimizer !== 'fast',
    documentCounts: optimizer !== 'online',
    base: hasBase,
    seeds,
    shortLength: optimizer === 'fast' ? SHORT_LENGTH : 0,
  };
}
