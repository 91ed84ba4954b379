import { excess, InputError, loadOf, type Model, type Question } from '@spillway/core';
import { buildModel, sourceTypeOf, valuesOf } from '../build.ts';
import { FieldError, within } from '../field-error.ts';
import type { ModelData, QueueData, SourceData } from '../model-data.ts';
import type { Registry } from '../registry.ts';
import type { Mapping } from '../shape.ts';
import type { UnitConverter } from '../units/converter.ts';
import { type SpecChecker, specCheckerFor } from './checked-spec.ts';
import { type Network, networkOf, upstreamOf } from './network.ts';
import { questionsOf } from './questions.ts';

type Warn = (message: string) => void;

function sourcesAndCapacities({ sources, queues }: Network): SourceData[] {
  const capacities = queues.map(({ server }) => server.kind === 'fluid' && server.capacity);
  return [...sources, ...capacities.filter((capacity) => typeof capacity === 'object')];
}

/** A queue without a limit that cannot keep up has no steady state, whichever queue is watched. */
function checkLoads(whole: Model, { queues }: Network, watched: number, feeding: Network, warn: Warn): void {
  for (const [i, { name, buffer, field }] of queues.entries()) {
    if (i === watched || buffer !== undefined) continue;
    const load = loadOf(whole, i);
    if (excess(load, 1) < 0) continue;
    const problem = `the queue "${name}" is overloaded (load ${Number(load.toPrecision(4))}) and has no buffer limit`;
    if (feeding.queues.some((queue) => queue.name === name))
      throw new FieldError(field, `${problem}: give it a buffer, or more capacity`);
    warn(`${problem}. It does not feed the watched queue, so the answers stand.`);
  }
}

function warnOfUnusedBuffer({ buffer, field }: QueueData, questions: Question[], warn: Warn): void {
  if (buffer === undefined || questions.every(({ measure, level }) => measure === 'loss' && level === buffer))
    return;
  const cause = 'at the watched queue, loss takes each level as the buffer, and other measures have no limit';
  warn(`${field}.buffer is not applied: ${cause}.`);
}

/** Turns the cases of one command into models. A file that several of them name is read once. */
export class CaseReader {
  private readonly registry: Registry;
  private readonly checkSpec: SpecChecker;
  private readonly loaded = new Map<string, unknown>();

  constructor(registry: Registry) {
    this.registry = registry;
    this.checkSpec = specCheckerFor(registry);
  }

  async read(
    content: Mapping,
    folder: string,
    warn: Warn,
  ): Promise<{ name?: string; data: ModelData; model: Model }> {
    const { spec, converter } = this.checkSpec(content);
    const { name, time, warnings = [] } = spec;
    const { watched, ...network } = networkOf(spec);
    const { buffer, server } = network.queues[watched];
    const questions = questionsOf(spec, buffer, converter);
    warnOfUnusedBuffer(network.queues[watched], questions, warn);
    const sources = sourcesAndCapacities(network);
    for (const source of sources) this.noteUnitOfData(source, converter);
    const units = converter.finish(server.kind === 'packet');
    for (const source of sources) await this.load(source, { time, units }, folder, warn);

    const whole = buildModel({ time, ...network, questions, units }, this.registry);
    const feeding = upstreamOf(network, watched);
    checkLoads(whole, network, watched, feeding, warn);
    for (const warning of warnings) warn(warning);
    const data = { time, ...feeding, questions, units };
    const unchanged =
      network.queues.length === 1 &&
      buffer === undefined &&
      feeding.sources.length === network.sources.length;
    return { name, data, model: unchanged ? whole : buildModel(data, this.registry) };
  }

  /** A type that loads its amounts from a file says in its field `unit` what they count. */
  private noteUnitOfData(source: SourceData, converter: UnitConverter): void {
    const type = sourceTypeOf(source, this.registry);
    if (!type.load || type.fields.unit?.kind !== 'text') return;
    const field = within(source.field, 'unit');
    const { unit } = source.parameters;
    const quantity = converter.read(`1 ${unit ?? ''}`, 'amount', field);
    converter.convert({ ...quantity, text: String(unit ?? 'the data') }, 'amount', field);
  }

  private async load(
    source: SourceData,
    { time, units }: Pick<ModelData, 'time' | 'units'>,
    folder: string,
    warn: Warn,
  ): Promise<void> {
    const type = sourceTypeOf(source, this.registry);
    if (!type.load) return;
    const key = JSON.stringify([folder, time, units.slot, source.type, source.parameters]);
    try {
      if (!this.loaded.has(key))
        this.loaded.set(key, await type.load(valuesOf(source, type, time), folder, warn, units.slot));
    } catch (error) {
      if (!(error instanceof InputError) || error instanceof FieldError) throw error;
      throw new FieldError(source.field, error.message.replace(/\.$/, ''));
    }
    source.loaded = this.loaded.get(key);
  }
}
