#!/usr/bin/env node
import { Command, CommanderError } from 'commander';
import manifest from '../../../package.json' with { type: 'json' };
import { addCompareCommand } from './commands/compare.ts';
import { addFitCommand } from './commands/fit.ts';
import { addMergeCommand } from './commands/merge.ts';
import { addRunCommand } from './commands/run.ts';
import { addSizeCommand } from './commands/size.ts';
import { addSolveCommand } from './commands/solve.ts';
import { addWorkerCommand } from './commands/worker.ts';
import { EXIT, explain } from './exit.ts';
import { say } from './messages.ts';

const CLOSING_HELP = `
Example:
  spillway run examples/atm.yaml --precision 2%

Exit codes: 0 done, 2 bad input, 3 short of the precision or unreliable,
130 interrupted, 1 a fault of Spillway or of a plug-in.`;

function createProgram(): Command {
  const program = new Command('spillway')
    .description(
      'How often does a buffer overflow, and how much is lost? Simulation and analysis of rare events.',
    )
    .version(manifest.version, '-V, --version', 'print the version')
    .helpOption('-h, --help', 'show this help')
    .addHelpText('after', CLOSING_HELP)
    .configureOutput({ outputError: say })
    .showHelpAfterError('Add --help to see what the command takes.')
    .exitOverride();
  addRunCommand(program);
  addSolveCommand(program);
  addCompareCommand(program);
  addFitCommand(program);
  addSizeCommand(program);
  addMergeCommand(program);
  addWorkerCommand(program);
  return program;
}

/** A reader that has seen enough, such as `head`, is no fault. */
function onOutputError(error: NodeJS.ErrnoException): void {
  if (error.code === 'EPIPE') return;
  say(`error: Cannot write the results: ${error.message}`);
  process.exit(EXIT.fault);
}

process.stdout.on('error', onOutputError);
process.stderr.on('error', () => {});

// The process ends by itself, never by `process.exit`, which would cut off what a pipe has yet to take.
createProgram()
  .parseAsync()
  .catch((error) => {
    if (error instanceof CommanderError) process.exitCode = error.exitCode === 0 ? EXIT.done : EXIT.badInput;
    else process.exitCode = explain(error);
  });
