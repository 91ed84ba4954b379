import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { text } from 'node:stream/consumers';
import { setTimeout } from 'node:timers/promises';
import { parse } from 'csv-parse/sync';
import { expect, onTestFinished, test } from 'vitest';
import { command, root, scratchFile, scratchFolder, spillway } from './support/command.ts';

const LINK = {
  sources: [{ type: 'on-off', rate: 2, onTime: 1, offTime: 3 }],
  queue: { capacity: 1 },
  levels: [10],
};
const linkFile = (changes = {}) => scratchFile('link.json', { ...LINK, ...changes });
const run = (...args) => spillway(['run', ...args, '--workers', '0']);

function start(args) {
  const child = spawn(process.execPath, [command, ...args], { cwd: root });
  onTestFinished(() => void child.kill('SIGKILL'));
  return { child, exit: once(child, 'exit').then(([code]) => code) };
}

test('passes its flags on, and prints the same numbers as JSON and as CSV', () => {
  const flags = [
    linkFile(),
    '--precision',
    '7%',
    '--confidence',
    '0.9',
    '--seed',
    'a b',
    '--max-time',
    '2min',
  ];
  const printed = run(...flags, '--json');
  expect(printed).toMatchObject({ status: 0, stderr: '' });
  const json = JSON.parse(printed.stdout);
  expect(printed.stdout).toBe(`${JSON.stringify(json, null, 2)}\n`);
  expect(json).toMatchObject({
    format: 1,
    seed: 'a b',
    confidence: 0.9,
    options: { precision: 0.07, maxTime: 120 },
  });
  const records = parse(run(...flags, '--csv').stdout, { columns: true, cast: true });
  expect(records).toMatchObject(json.results);
});

test.each([
  [['--precision', 'fine'], '0.05 or 5%'],
  [['--precision', '5'], 'error: --precision must be above 0 and below 1'],
  [['--max-time', '3kB'], 'must be a time'],
  [['--json', '--csv'], 'cannot be used with'],
  [['--sample', '5'], '--samples'],
  [['--report', '--json'], 'a file name'],
  [['--report', 'no/such/folder.html'], 'folder does not exist'],
  [['--report', 'examples'], 'it is a folder'],
  [['--rediss=redis://:secret@127.0.0.1'], 'redis://***@'],
])('refuses %j with exit 2', (flags, words) => {
  const { status, stdout, stderr } = run('examples/atm.yaml', ...flags);
  expect({ status, stdout }).toEqual({ status: 2, stdout: '' });
  expect(stderr).toContain(words);
  expect(stderr).not.toMatch(/\n\s+at |secret/);
});

test('a report never takes the place of a model file', () => {
  const file = linkFile();
  expect(run('--report', file, file).status).toBe(2);
  expect(JSON.parse(readFileSync(file, 'utf8'))).toEqual(LINK);
});

test('prints results that fall short, and exits 3', () => {
  const { status, stdout } = run(linkFile({ levels: [200] }), '--method', 'direct', '--samples', '40');
  expect(status).toBe(3);
  expect(stdout).toContain('no-hits');
});

test('control characters in a model reach the terminal neither in results nor in warnings or errors', () => {
  const name = 'a\x1b[2J\x9b\u202eb';
  const file = linkFile({ name, warnings: [name] });
  const [table, json, refusal] = [run(file), run(file, '--json'), run(linkFile({ [name]: 1 }))];
  for (const { stdout, stderr } of [table, json, refusal]) expect(stdout + stderr).not.toMatch(/[^\n\P{C}]/u);
  expect(table.stderr).toContain('a\\u001b[2J');
  expect(JSON.parse(json.stdout).cases[0].name).toBe(name);
});

test('a report that fails at the end loses no results', () => {
  const report = join(scratchFolder(), 'report.html');
  // The plug-in loads after the flags are checked, and takes the report's folder away.
  const source = `import { rmdirSync } from 'node:fs';
    import { defineApproximation } from 'spillway';
    rmdirSync(${JSON.stringify(dirname(report))});
    export default defineApproximation({ name: 'half', estimate: () => 0.5 });`;
  const { status, stdout, stderr } = run(
    linkFile(),
    '--json',
    '--report',
    report,
    '--plugin',
    scratchFile('p.mjs', source),
  );
  expect(status).toBe(2);
  expect(JSON.parse(stdout).results).toHaveLength(2);
  expect(stderr).toContain(`Cannot write ${report}`);
});

test('a pipe gets all of a large output, and one that closes early is no fault', async () => {
  const levels = Array.from({ length: 2000 }, (_, index) => index + 1);
  const args = ['run', linkFile({ levels, queue: { capacity: 3 } }), '--json', '--workers', '0'];
  const slow = start(args);
  await once(slow.child.stdout, 'readable');
  await setTimeout(200);
  expect(JSON.parse(await text(slow.child.stdout)).results).toHaveLength(4000);
  const brief = start(args);
  brief.child.stdout.once('data', () => brief.child.stdout.destroy());
  expect(await text(brief.child.stderr)).toBe('');
  expect(await brief.exit).toBe(0);
});

test.each(['SIGINT', 'SIGTERM'])(
  '%s, even three at once, prints the results so far and exits 130',
  async (signal) => {
    const checkpoint = join(scratchFolder(), 'saved.json');
    const flags = ['--precision', '1e-6', '--workers', '1', '--checkpoint', checkpoint, '--json'];
    const { child, exit } = start(['run', linkFile(), ...flags]);
    const printed = text(child.stdout);
    while (!existsSync(checkpoint) && child.exitCode === null) await setTimeout(50);
    for (let times = 0; times < 3; times++) {
      child.kill(signal);
      await setTimeout(3);
    }
    expect(JSON.parse(await printed).results).toMatchObject([
      { status: 'interrupted' },
      { status: 'interrupted' },
    ]);
    expect(await exit).toBe(130);
  },
);
