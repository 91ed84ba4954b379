import type { ScalarTag } from 'yaml';

const LONG_LIST = /\[[-+\d\s.,eE]{200,}\]/g;

/**
 * Takes long lists of numbers out of YAML text, and leaves a tagged index for each on the same lines. The YAML
 * parser needs a kilobyte for every value that it sees, which is a gigabyte for the largest matrix.
 */
export function withoutNumberLists(text: string): { text: string; tag: ScalarTag; allPutBack(): boolean } {
  const lists: number[][] = [];
  const putBack: number[] = [];
  const shortened = text.replace(LONG_LIST, (list) => {
    try {
      return `!numbers ${lists.push(JSON.parse(list)) - 1}${list.match(/\n */g)?.join('') ?? ' '}`;
    } catch {
      return list;
    }
  });
  const resolve = (index: string) => {
    putBack.push(Number(index));
    return lists[Number(index)];
  };
  // What looked like a list may have stood within text or a comment.
  const allPutBack = () => putBack.length === lists.length && putBack.every((index, i) => index === i);
  return { text: shortened, tag: { tag: '!numbers', resolve }, allPutBack };
}
