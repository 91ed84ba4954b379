import { InputError, type Method, type Solver, type SourceType } from '@spillway/core';
import type { Plugin } from './plugins/definitions.ts';
import type { LoadedPlugin } from './plugins/load.ts';

/** What tells one plug-in from another, and from an edited copy of itself. */
export interface PluginIdentity {
  /** The name of its file without the folder, or else of what it defines. */
  name: string;
  /** Absent for one that was given as an object, which cannot cross threads. */
  file?: string;
  fingerprint: string;
}

export interface Registry {
  sourceTypes: SourceType[];
  methods: Method[];
  solvers: Solver[];
  plugins: PluginIdentity[];
}

/** Source types share one set of names; methods and solvers, which label the rows of results, another. */
function claimOf(definition: Plugin): string {
  return definition.defines === 'source'
    ? `the source type "${definition.type}"`
    : `the method "${definition.name}"`;
}

/** Only built-in definitions may share a name. */
function checkNames(builtIns: Plugin[], plugins: LoadedPlugin[]): void {
  const owners = new Map(
    [...builtIns.map(claimOf), 'the method "auto"'].map((claim) => [claim, 'is built in']),
  );
  for (const { identity, definitions } of plugins) {
    for (const claim of definitions.map(claimOf)) {
      const owner = owners.get(claim);
      if (owner)
        throw new InputError(
          `The plug-in ${identity.name} defines ${claim}, which ${owner}. Give it another name.`,
        );
      owners.set(claim, `the plug-in ${identity.name} has already defined`);
    }
  }
}

export function createRegistry(builtIns: Plugin[], plugins: LoadedPlugin[] = []): Registry {
  checkNames(builtIns, plugins);
  const all = [...builtIns, ...plugins.flatMap(({ definitions }) => definitions)];
  return {
    sourceTypes: all.filter((definition) => definition.defines === 'source'),
    methods: all.filter((definition) => definition.defines === 'method'),
    solvers: all.filter((definition) => definition.defines === 'solver'),
    plugins: plugins.map(({ identity }) => identity),
  };
}
