import { availableParallelism } from 'node:os';
import { inspect } from 'node:util';
import { InputError, nearestWord } from '@spillway/core';
import type { Goal, Progress, Shard } from '@spillway/runner';
import type { PluginInput } from '../open.ts';

/** What `run` and `replicate` have in common. */
export interface SamplingOptions {
  /** The half-width of the interval, as a share of the estimate, at which an answer stops. Default 0.05. */
  precision?: number;
  /** Default 0.95. */
  confidence?: number;
  /** Default `'1'`. */
  seed?: string | number;
  /** The most threads to use; 0 works in the calling thread. Default: the cores. No result depends on it. */
  workers?: number;
  /** Seconds for each case. Default 60, or no limit with `samples`. */
  maxTime?: number;
  /** A fixed effort, in place of the precision. */
  samples?: number;
  /** Ends the run early. It then resolves with what it has. */
  signal?: AbortSignal;
  onProgress?: (progress: Progress) => void;
}

export interface RunOptions extends SamplingOptions {
  /** The name of a method. The default, `'auto'`, takes the best that applies to each answer. */
  method?: string;
  antithetic?: boolean;
  controlVariates?: boolean;
  /** Gives all cases the same streams, and reports each one's difference from the first. */
  commonRandomNumbers?: boolean;
  plugins?: PluginInput[];
  /** A file to which progress is saved, and from which it is resumed. */
  checkpoint?: string;
  /** `'I/N'`: does part I of N, for `merge`. Needs `samples` and `checkpoint`. */
  shard?: string;
  /** The URL of a Redis server, whose workers then do the sampling. */
  redis?: string;
  /** Adds pictures of sample paths to the results. */
  figures?: boolean;
  /** Hears at once of what cannot wait for the results, such as a lost Redis. Default: standard error. */
  onNotice?: (message: string) => void;
}

/** What an option must be, in words and as a test. */
export type Rule = [expected: string, accepts: (value: unknown) => boolean];

export const MOST_WORKERS = 1024;

export function numberRule(expected: string, accepts: (value: number) => boolean): Rule {
  return [expected, (value) => typeof value === 'number' && accepts(value)];
}

export function wholeRule(least: number, most: number): Rule {
  const accepts = (value: number) => Number.isInteger(value) && value >= least && value <= most;
  return numberRule(`a whole number from ${least} to ${most.toLocaleString('en')}`, accepts);
}

export function textRule(expected: string): Rule {
  return [expected, (value) => typeof value === 'string' && value !== ''];
}

const isShare = (value: number) => value > 0 && value < 1;
const SWITCH: Rule = ['true or false', (value) => typeof value === 'boolean'];
const CALLBACK: Rule = ['a function', (value) => typeof value === 'function'];

export const SAMPLING_RULES: Record<keyof SamplingOptions, Rule> = {
  precision: numberRule('above 0 and below 1, such as 0.05 for 5%', isShare),
  confidence: numberRule('above 0 and below 1, such as 0.95 for 95%', isShare),
  seed: ['a text or a number', (value) => typeof value === 'string' || Number.isFinite(value)],
  workers: wholeRule(0, MOST_WORKERS),
  maxTime: numberRule('a number of seconds above 0', (value) => value > 0),
  samples: wholeRule(2, 1e15),
  signal: ['an AbortSignal', (value) => value instanceof AbortSignal],
  onProgress: CALLBACK,
};

export const RUN_RULES: Record<keyof RunOptions, Rule> = {
  ...SAMPLING_RULES,
  method: textRule("the name of a method, or 'auto'"),
  antithetic: SWITCH,
  controlVariates: SWITCH,
  commonRandomNumbers: SWITCH,
  plugins: ['a list of files or plug-ins', Array.isArray],
  checkpoint: textRule('the name of a file'),
  shard: ['I/N with I from 1 to N, such as 3/8', (value) => shardOf(value) !== undefined],
  redis: textRule('a URL, such as redis://host:6379'),
  figures: SWITCH,
  onNotice: CALLBACK,
};

function shardOf(text: unknown): Shard | undefined {
  const parts = typeof text === 'string' ? /^(\d{1,6})\/(\d{1,6})$/.exec(text) : null;
  const [index, count] = [Number(parts?.[1]), Number(parts?.[2])];
  return index >= 1 && index <= count ? { index, count } : undefined;
}

/** The words that follow an unknown name. */
export function suggestion(name: string, known: string[]): string {
  const nearest = nearestWord(name, known);
  return `${nearest ? `Did you mean ${nearest}? ` : ''}Choose from: ${known.join(', ')}.`;
}

export function checkOptions(options: object, rules: Record<string, Rule>): void {
  if (typeof options !== 'object' || options === null || Array.isArray(options)) {
    throw new InputError(`The options must be an object, not ${inspect(options)}.`);
  }
  for (const [name, value] of Object.entries(options)) {
    if (value === undefined) continue;
    if (!Object.hasOwn(rules, name)) {
      throw new InputError(`There is no option "${name}". ${suggestion(name, Object.keys(rules))}`);
    }
    const [expected, accepts] = rules[name];
    if (accepts(value)) continue;
    const flag = name === 'maxTime' ? ' (--max-time)' : '';
    // A URL may hold a password.
    const given = name === 'redis' ? '' : `, not ${inspect(value, { depth: 0 })}`;
    throw new InputError(`The option ${name}${flag} must be ${expected}${given}.`);
  }
}

export function pluginFiles({ plugins = [] }: Pick<RunOptions, 'plugins'>): string[] {
  return plugins.filter((plugin) => typeof plugin === 'string');
}

export interface Settings {
  seed: string;
  goal: Goal;
  workers: number;
  maxTime: number;
}

/** Fills in the defaults of options that have been checked one by one. */
export function settingsOf(options: RunOptions): Settings {
  const { precision = 0.05, confidence = 0.95, seed = '1', samples, shard, checkpoint } = options;
  if (shard !== undefined && samples === undefined) {
    throw new InputError(
      '--shard needs --samples: shards cannot agree on when a precision has been reached.',
    );
  }
  if (shard !== undefined && checkpoint === undefined) {
    throw new InputError(
      '--shard needs --checkpoint FILE, with a file for each shard: those are what is merged.',
    );
  }
  return {
    seed: String(seed),
    goal: { precision, confidence, samples, shard: shardOf(shard) },
    workers: options.workers ?? availableParallelism(),
    maxTime: options.maxTime ?? (samples === undefined ? 60 : Infinity),
  };
}
