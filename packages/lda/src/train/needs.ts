import { SHORT_LENGTH } from './fast-schedule.js';
import type { Needs } from './layout.js';
import type { Settings } from './trainer.js';

export function needsOf({ optimizer, k }: Pick<Settings, 'optimizer' | 'k'>, hasBase: boolean): Needs {
  return {
    k,
    floatBytes: optimizer === 'fast' ? 4 : 8,
    separateCounts: optimizer !== 'fast',
    documentCounts: optimizer !== 'online',
    base: hasBase,
    shortLength: optimizer === 'fast' ? SHORT_LENGTH : 0,
  };
}
