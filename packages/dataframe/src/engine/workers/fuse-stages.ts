import { serialize } from 'node:v8';
import { IllegalArgumentException } from '../../errors.js';
import { identityOf } from '../../identity.js';
import type { Attribute } from '../../plan/expression.js';
import type { Plan, Stage } from '../../plan/plan.js';
import type { AnyStage, PartitionStage } from '../../stage/partition-stage.js';
import { StructField, StructType } from '../../types/data-type.js';
import { moduleUrl } from './load-export.js';
import type { Program, Step, StepSource } from './task.js';

/** Neighbouring stages, and the selects, drops and renames between them, as one program. */
export interface FusedRun {
  /** What they read. Its columns have the first slots. */
  readonly source: Plan;
  /** Stages that run as one step are in one group. */
  readonly groups: readonly (readonly AnyStage[])[];
  /** The slot of each column of the result. */
  readonly outputSlots: readonly number[];
  program(): Program;
}

interface PlacedStage {
  readonly node: Stage;
  readonly inputs: readonly number[];
  readonly outputs: readonly number[];
}

const packedArgs = new WeakMap<PartitionStage, Uint8Array>();

function packArgs(stage: PartitionStage): Uint8Array {
  if (packedArgs.has(stage)) return packedArgs.get(stage)!;
  try {
    const bytes = serialize(stage.args);
    const shared = new Uint8Array(new SharedArrayBuffer(bytes.length));
    shared.set(bytes);
    packedArgs.set(stage, shared);
    return shared;
  } catch (cause) {
    const problem = `The args of the stage ${stage.name} cannot be sent to a worker: ${(cause as Error).message}`;
    throw new IllegalArgumentException('NOT_SERIALIZABLE', `${problem} Give plain data only.`, { cause });
  }
}

export function onlyRenames(node: Plan): boolean {
  return (
    node.kind === 'project' && node.definitions.every(({ expression }) => expression.kind === 'attribute')
  );
}

function canJoin(node: Stage, above: readonly Plan[]): boolean {
  const stages = above.flatMap((other) => (other.kind === 'stage' ? [other.stage] : []));
  if (stages.some((stage) => 'factory' in stage !== 'factory' in node.stage)) return false;
  // Only the driver can number rows, so it must see them after their count has changed.
  return node.rowForRow || !stages.some((stage) => stage.rowNumbers);
}

function isChained({ node }: PlacedStage): boolean {
  return node.rowForRow && 'module' in node.stage && node.stage.chains === true;
}

function continuesChain(previous: PlacedStage, next: PlacedStage): boolean {
  if (!isChained(previous) || !isChained(next)) return false;
  const [first, second] = [previous.node.stage, next.node.stage] as PartitionStage[];
  return String(first.module) === String(second.module) && first.export === second.export;
}

function stepOf(
  group: readonly PlacedStage[],
  readLater: ReadonlySet<number>,
  columns: readonly Attribute[],
): Step {
  const [{ node }] = group;
  const made = group.flatMap((member) => member.outputs);
  let { inputs, outputs } = group[0];
  let [inputColumns, outputColumns] = [node.inputs, node.produces];
  let source: StepSource;
  if ('factory' in node.stage) {
    source = { factory: node.stage.factory };
  } else if (isChained(group[0])) {
    inputs = [...new Set(group.flatMap((member) => member.inputs))].filter((slot) => !made.includes(slot));
    outputs = made.filter((slot) => readLater.has(slot));
    [inputColumns, outputColumns] = [inputs, outputs].map((slots) => slots.map((slot) => columns[slot]));
    const steps = group.map((member) => ({
      args: packArgs(member.node.stage as PartitionStage),
      inputs: member.inputs,
      outputs: member.outputs,
    }));
    source = {
      module: moduleUrl(node.stage.module),
      export: node.stage.export,
      chain: { inputs, steps, outputs },
    };
  } else {
    source = { module: moduleUrl(node.stage.module), export: node.stage.export, args: packArgs(node.stage) };
  }
  // Metadata stays behind: it can hold a whole vocabulary, and would travel with every batch.
  const schemas = JSON.stringify(
    [inputColumns, outputColumns].map((list) =>
      new StructType(
        list.map(({ name, dataType, nullable }) => new StructField(name, dataType, nullable)),
      ).jsonValue(),
    ),
  );
  const wiring = isChained(group[0]) ? [group.map((member) => [member.inputs, member.outputs]), outputs] : [];
  const key = JSON.stringify([group.map((member) => identityOf(member.node.stage)), wiring]) + schemas;
  const name = group.map((member) => member.node.stage.name).join(' + ');
  return { key, name, source, schemas, inputs, outputs, gives: node.rowForRow ? 'rowForRow' : 'rows' };
}

/** Takes as many nodes from the top of a plan as can run together. It stops above a stage that `isApart`. */
export function fuseStages(plan: Plan, isApart: (node: Stage) => boolean = () => false): FusedRun {
  const nodes: Plan[] = [];
  let source = plan;
  while (onlyRenames(source) || (source.kind === 'stage' && !isApart(source) && canJoin(source, nodes))) {
    nodes.unshift(source);
    source = source.children[0]!;
  }
  const columns = [...source.output];
  const slots = new Map(columns.map(({ id }, slot) => [id, slot]));
  const slotOf = ({ id }: Attribute): number => slots.get(id)!;
  const groups: PlacedStage[][] = [];
  for (const node of nodes) {
    if (node.kind === 'project')
      for (const { attribute, expression } of node.definitions)
        slots.set(attribute.id, slotOf(expression as Attribute));
    if (node.kind !== 'stage') continue;
    const inputs = node.inputs.map(slotOf);
    for (const column of node.produces) slots.set(column.id, columns.push(column) - 1);
    const placed = { node, inputs, outputs: node.produces.map(slotOf) };
    const last = groups.at(-1);
    if (last && continuesChain(last[0], placed)) last.push(placed);
    else groups.push([placed]);
  }
  const outputSlots = plan.output.map(slotOf);
  const isFromSource = (slot: number): boolean => slot < source.output.length;
  const program = (): Program => {
    const steps = groups.map((group, index) => {
      const laterInputs = groups
        .slice(index + 1)
        .flatMap((later) => later.flatMap((member) => member.inputs));
      return stepOf(group, new Set([...laterInputs, ...outputSlots]), columns);
    });
    const received = [...new Set(steps.flatMap((step) => step.inputs))].filter(isFromSource);
    return { received, steps, returned: [...new Set(outputSlots)].filter((slot) => !isFromSource(slot)) };
  };
  return { source, groups: groups.map((group) => group.map(({ node }) => node.stage)), outputSlots, program };
}
