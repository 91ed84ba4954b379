import type { ScalarTag } from 'yaml';

const LONG_FLOW_LIST = /\[[-+\d\s.,eE]{200,}\]/g;
/** A line that is an item of a block list, and a number. Outer lists may begin on the same line. */
const NUMBER_ITEM = /^([ -]*)- +(-?\d+(?:\.\d+)?(?:[eE][-+]?\d+)?) *$/gm;
const LONG_BLOCK_LIST = 30;

/** Takes a list, and gives the text that stands for it. */
type Keep = (numbers: number[]) => string;

function withoutFlowLists(text: string, keep: Keep): string {
  return text.replace(LONG_FLOW_LIST, (list) => {
    try {
      return `${keep(JSON.parse(list))}${list.match(/\n */g)?.join('') ?? ' '}`;
    } catch {
      return list;
    }
  });
}

/** Each run of numbers on neighbouring lines whose dashes stand in one column, from its first dash on. */
function* blockLists(text: string) {
  let run = { start: 0, end: -2, indent: '', numbers: [] as number[] };
  for (const { 0: line, 1: before, 2: number, index } of text.matchAll(NUMBER_ITEM)) {
    if (index !== run.end + 1 || before !== run.indent) {
      yield run;
      run = { start: index + before.length, end: 0, indent: ' '.repeat(before.length), numbers: [] };
    }
    run.numbers.push(Number(number));
    run.end = index + line.length;
  }
  yield run;
}

function withoutBlockLists(text: string, keep: Keep): string {
  let [shortened, copied] = ['', 0];
  for (const { start, end, numbers } of blockLists(text)) {
    if (numbers.length < LONG_BLOCK_LIST) continue;
    // A list may stand in the column of its key, but a scalar must be indented.
    shortened += `${text.slice(copied, start)} ${keep(numbers)}${'\n'.repeat(numbers.length - 1)}`;
    copied = end;
  }
  return shortened + text.slice(copied);
}

/**
 * Takes long lists of numbers out of YAML text, and leaves a tagged index for each on the same lines. The YAML
 * parser needs a kilobyte for every value that it sees, which is a gigabyte for the largest matrix.
 */
export function withoutNumberLists(text: string): { text: string; tag: ScalarTag; allPutBack(): boolean } {
  const lists: number[][] = [];
  const putBack: number[] = [];
  const keep: Keep = (numbers) => `!numbers ${lists.push(numbers) - 1}`;
  const shortened = withoutBlockLists(withoutFlowLists(text, keep), keep);
  const resolve = (index: string) => {
    putBack.push(Number(index));
    return lists[Number(index)];
  };
  // What looked like a list may have stood within text or a comment, or been only part of one.
  const allPutBack = () =>
    putBack.length === lists.length && putBack.sort((a, b) => a - b).every((index, i) => index === i);
  return { text: shortened, tag: { tag: '!numbers', resolve }, allPutBack };
}
