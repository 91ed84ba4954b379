// The licences of other people's code that the bundle holds, which must travel with it.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

const PACKAGE_FOLDER = /^.*[/\\]node_modules[/\\](@[^/\\]+[/\\])?[^/\\]+/;
const PREFACE = `Spillway's own code is under the MIT licence, in the file LICENSE of the package.
The files in this folder also hold code of the packages below, under their own terms.
`;

/** Its licence and notice files or, where it has none, the end of its README from the licence on. */
function termsOf(folder) {
  const read = (file) => readFileSync(join(folder, file), 'utf8').trim();
  const files = readdirSync(folder).filter((file) => /^(licen[cs]e|notice)/i.test(file));
  if (files.length > 0) return files.sort().map(read).join('\n\n');
  const [section] = read('README.md').match(/^(#+ )?LICENSE[\s\S]*/m) ?? [];
  if (!section) throw new Error(`${folder} is bundled, but its licence cannot be found.`);
  return section;
}

/** Packages with the same terms share one copy of them. */
function noticesOf(folders) {
  const holders = new Map();
  for (const folder of folders) {
    const { name, version } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
    const terms = termsOf(folder);
    holders.set(terms, [...(holders.get(terms) ?? []), `${name} ${version}`]);
  }
  const parts = [...holders].map(([terms, names]) => `${names.sort().join('\n')}\n\n${terms}\n`);
  return [PREFACE, ...parts.sort()].join(`\n${'='.repeat(80)}\n`);
}

/** A plug-in of the bundler that writes them to `fileName`. */
export function notices(fileName) {
  return {
    name: 'notices',
    generateBundle(_options, bundle) {
      const modules = Object.values(bundle).flatMap(({ moduleIds = [] }) => moduleIds);
      const folders = new Set(modules.flatMap((file) => file.match(PACKAGE_FOLDER)?.[0] ?? []));
      this.emitFile({ type: 'asset', fileName, source: noticesOf(folders) });
    },
  };
}
