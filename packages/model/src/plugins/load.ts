import { realpathSync } from 'node:fs';
import { basename } from 'node:path';
import { InputError, messageOf, PluginError, unreadable } from '@spillway/core';
import type { PluginIdentity } from '../registry.ts';
import { isMapping } from '../shape.ts';
import { shown } from '../wording.ts';
import { Blame } from './blame.ts';
import type { Plugin } from './definitions.ts';
import { fingerprintOfFile, fingerprintOfObject } from './fingerprint.ts';
import { guardMethod, guardSolver } from './guard-method.ts';
import { guardSource } from './guard-source.ts';

export interface LoadedPlugin {
  identity: PluginIdentity;
  definitions: Plugin[];
}

const KINDS = { source: 'source', method: 'method', solver: 'approximation' };
const MAKERS = 'defineSource, defineMethod or defineApproximation';

function isPlugin(value: unknown): value is Plugin {
  return isMapping(value) && Object.hasOwn(KINDS, String(value.defines));
}

function nameOf(plugin: Plugin): string {
  return plugin.defines === 'source' ? plugin.type : plugin.name;
}

function guarded(plugin: Plugin, file?: string): Plugin {
  const name = nameOf(plugin);
  const blame = new Blame(`The plug-in ${KINDS[plugin.defines]} ${shown(name)}${file ? ` (${file})` : ''}`);
  if (typeof name !== 'string' || name === '')
    blame.fault(`needs text as its ${plugin.defines === 'source' ? 'type' : 'name'}`);
  if (plugin.defines === 'source') return guardSource(plugin, blame);
  return plugin.defines === 'method' ? guardMethod(plugin, blame) : guardSolver(plugin, blame);
}

function identityOf(given: string): Required<PluginIdentity> {
  if (!/\.[cm]?[jt]s$/.test(given)) throw new InputError(`The plug-in ${given} must be a .ts or .mjs file.`);
  try {
    const file = realpathSync(given);
    return { name: basename(file), file, fingerprint: fingerprintOfFile(file) };
  } catch (error) {
    throw unreadable(`the plug-in ${given}`, error);
  }
}

/** Runs a user's `.ts` or `.mjs` file. If it imports `spillway` it gets `libraryFile`, wherever it lies. */
export async function importModule(file: string, libraryFile: string): Promise<Record<string, unknown>> {
  const { createJiti } = await import('jiti');
  const jiti = createJiti(libraryFile, {
    alias: { spillway: libraryFile },
    fsCache: false,
    interopDefault: false,
  });
  return jiti.import(file);
}

async function definitionsIn(
  { name, file }: Required<PluginIdentity>,
  libraryFile: string,
): Promise<Plugin[]> {
  let exported: object;
  try {
    exported = await importModule(file, libraryFile);
  } catch (error) {
    throw new PluginError(
      `The plug-in ${file} failed to load: ${messageOf(error).split('\nRequire stack')[0]}`,
      { cause: error },
    );
  }
  const definitions = new Set([exported, ...Object.values(exported ?? {})].flat().filter(isPlugin));
  if (definitions.size === 0)
    throw new InputError(`The plug-in ${file} defines nothing. It must export what ${MAKERS} returns.`);
  return [...definitions].map((definition) => guarded(definition, name));
}

/** Loads files and objects, each once. */
export async function loadPlugins(inputs: readonly unknown[], libraryFile: string): Promise<LoadedPlugin[]> {
  const loaded: LoadedPlugin[] = [];
  for (const input of new Set(inputs)) {
    if (isPlugin(input)) {
      const identity = { name: nameOf(input), fingerprint: fingerprintOfObject(input) };
      loaded.push({ identity, definitions: [guarded(input)] });
    } else if (typeof input === 'string') {
      const identity = identityOf(input);
      if (loaded.some((other) => other.identity.file === identity.file)) continue;
      loaded.push({ identity, definitions: await definitionsIn(identity, libraryFile) });
    } else
      throw new InputError(
        `A plug-in must be the name of a file, or what ${MAKERS} returns, not ${shown(input)}.`,
      );
  }
  return loaded;
}
