import { merge } from '@spillway/spillway';
import type { Command } from 'commander';
import { addOutputOptions, type OutputFlags, printResults } from '../output.ts';
import { pluginOption } from '../run-options.ts';

const EXAMPLE = `
Example:
  spillway run model.yaml --samples 1e7 --shard 1/2 --checkpoint part-1.json
  spillway run model.yaml --samples 1e7 --shard 2/2 --checkpoint part-2.json
  spillway merge part-*.json`;

export function addMergeCommand(program: Command): void {
  const command = program
    .command('merge')
    .description('join the shards of a run, or print what one checkpoint holds')
    .argument('<checkpoint...>', 'the checkpoint files, in any order')
    .addOption(pluginOption());
  addOutputOptions(command)
    .addHelpText('after', EXAMPLE)
    .action(async (files: string[], flags: OutputFlags & { plugin?: string[] }) => {
      await printResults(await merge(files, { plugins: flags.plugin }), flags);
    });
}
