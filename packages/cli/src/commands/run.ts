import { run } from '@spillway/spillway';
import type { Command } from 'commander';
import { interruptSignal } from '../interrupt.ts';
import { say } from '../messages.ts';
import { addOutputOptions, printResults } from '../output.ts';
import { withProgress } from '../progress.ts';
import { addRunOptions, optionsOf, type RunFlags } from '../run-options.ts';

const EXAMPLES = `
Examples:
  spillway run examples/atm.yaml
  spillway run examples/atm-tables.yaml --precision 1% --csv > atm.csv`;

/** The action of a command that simulates: it shows progress, and on Ctrl-C prints what it has. */
export function simulateAndPrint(simulate: typeof run) {
  return async (models: string[], flags: RunFlags): Promise<void> => {
    const options = { ...optionsOf(flags), signal: interruptSignal(), onNotice: say };
    await printResults(
      await withProgress((onProgress) => simulate(models, { ...options, onProgress })),
      flags,
    );
  };
}

export function addRunCommand(program: Command): void {
  const command = program
    .command('run')
    .description('simulate, and give each answer with its confidence interval')
    .argument('<model...>', 'model files, YAML or JSON')
    .addHelpText('after', EXAMPLES);
  addOutputOptions(addRunOptions(command)).action(simulateAndPrint(run));
}
