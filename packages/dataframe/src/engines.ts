// What an engine in another package needs of this one. Only the driver loads it.
export { cutBySize } from './batch/batch-size.js';
export type { Engine, PlanCache } from './engine/engine.js';
export type { LocalEngine } from './engine/local-engine.js';
export { ConnectionString } from './engine/remote/connection-string.js';
export { crc32Of } from './hash/crc32.js';
export { warn } from './log.js';
export * from './plan/expression.js';
export * from './plan/expression-tree.js';
export * from './plan/plan.js';
export * from './plan/plan-tree.js';
export * from './plan/subqueries.js';
export * from './plan/window-parts.js';
export { localPlan } from './session/local-plans.js';
export { mapWithStage } from './verbs/stage.js';
