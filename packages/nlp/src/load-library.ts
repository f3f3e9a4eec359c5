import { createRequire } from 'node:module';

/** Loads a library on first use, and at once, as `pretrained()` and `LightPipeline` are synchronous. */
export function loadLibrary<Library>(name: string): Library {
  return createRequire(import.meta.url)(name);
}
