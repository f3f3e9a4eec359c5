/** Spark's storage levels, for `persist`. In Hibana each keeps rows in memory and spills the rest to disk. */
export const StorageLevel = {
  /** In Spark: on disk. Here all levels are alike. */
  DISK_ONLY: 'DISK_ONLY',
  /** In Spark: on two disks. Here all levels are alike. */
  DISK_ONLY_2: 'DISK_ONLY_2',
  /** In Spark: in memory, and what does not fit is computed again. Here all levels are alike. */
  MEMORY_ONLY: 'MEMORY_ONLY',
  /** In Spark: in the memory of two executors. Here all levels are alike. */
  MEMORY_ONLY_2: 'MEMORY_ONLY_2',
  /** In Spark: in memory, serialised. Here all levels are alike. */
  MEMORY_ONLY_SER: 'MEMORY_ONLY_SER',
  /** In Spark: in memory, and then on disk. Here all levels are alike. */
  MEMORY_AND_DISK: 'MEMORY_AND_DISK',
  /** In Spark: in memory and then on disk, on two executors. Here all levels are alike. */
  MEMORY_AND_DISK_2: 'MEMORY_AND_DISK_2',
  /** In Spark: serialised, in memory and then on disk. Here all levels are alike. */
  MEMORY_AND_DISK_SER: 'MEMORY_AND_DISK_SER',
  /** In Spark: as objects in memory, and then on disk. Here all levels are alike. */
  MEMORY_AND_DISK_DESER: 'MEMORY_AND_DISK_DESER',
  /** In Spark: outside the JVM's heap. Here all levels are alike. */
  OFF_HEAP: 'OFF_HEAP',
} as const;

export type StorageLevel = keyof typeof StorageLevel;
