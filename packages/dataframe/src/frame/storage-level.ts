/** Spark's storage levels, for `persist`. In Hibana each keeps rows in memory and spills the rest to disk. */
export const StorageLevel = {
  DISK_ONLY: 'DISK_ONLY',
  DISK_ONLY_2: 'DISK_ONLY_2',
  MEMORY_ONLY: 'MEMORY_ONLY',
  MEMORY_ONLY_2: 'MEMORY_ONLY_2',
  MEMORY_ONLY_SER: 'MEMORY_ONLY_SER',
  MEMORY_AND_DISK: 'MEMORY_AND_DISK',
  MEMORY_AND_DISK_2: 'MEMORY_AND_DISK_2',
  MEMORY_AND_DISK_SER: 'MEMORY_AND_DISK_SER',
  MEMORY_AND_DISK_DESER: 'MEMORY_AND_DISK_DESER',
  OFF_HEAP: 'OFF_HEAP',
} as const;

export type StorageLevel = keyof typeof StorageLevel;
