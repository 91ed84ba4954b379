import { type SizeOptions, size } from '@spillway/spillway';
import type { Command } from 'commander';
import { EXIT } from '../exit.ts';
import { interruptSignal } from '../interrupt.ts';
import { addOutputOptions, printResults } from '../output.ts';
import { withProgress } from '../progress.ts';
import { addSamplingOptions, optionsOf, type RunFlags } from '../run-options.ts';
import { parseNumber, parseShare } from '../values.ts';

const EXAMPLES = `
Examples:
  spillway size examples/admission.yaml --target 1e-6 --vary count
  spillway size examples/base-stock.yaml --target 1% --vary buffer --measure overflow`;

type SizeFlags = RunFlags & Pick<SizeOptions, 'target' | 'vary' | 'measure' | 'source' | 'mu'>;

export function addSizeCommand(program: Command): void {
  const command = program
    .command('size')
    .description('find the least capacity, the least buffer or the most sources that meet a target')
    .argument('<model...>', 'model files, YAML or JSON')
    .requiredOption('--target <p>', 'the most that the measure may be, such as 1e-9', parseShare)
    .requiredOption('--vary <what>', 'capacity, buffer or count')
    .option('--measure <name>', 'loss (default), overflow, mean or another')
    .option('--source <n>', 'whose count varies: its place in `sources`, from 0', parseNumber)
    .option('--mu <n>', 'standard deviations that the safe estimate adds (default: 3)', parseNumber)
    .addHelpText('after', EXAMPLES);
  addOutputOptions(addSamplingOptions(command)).action(async (models: string[], flags: SizeFlags) => {
    const { figures, ...options } = optionsOf(flags);
    const signal = interruptSignal();
    const results = await withProgress((onProgress) => size(models, { ...options, signal, onProgress }));
    await printResults(results, flags);
    const unmet = results.results.some(({ value }) => value === null);
    if (unmet && process.exitCode === EXIT.done) process.exitCode = EXIT.fallsShort;
  });
}
