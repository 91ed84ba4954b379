/** The items of each key, in the order in which the keys first appear. */
export function groupBy<Item, Key>(items: readonly Item[], keyOf: (item: Item) => Key): Map<Key, Item[]> {
  const groups = new Map<Key, Item[]>();
  for (const item of items) {
    const key = keyOf(item);
    const group = groups.get(key);
    if (group) group.push(item);
    else groups.set(key, [item]);
  }
  return groups;
}

/** A study that is made once for each object, however often it is asked for. */
export function oncePer<Key extends object, Study>(study: (key: Key) => Study): (key: Key) => Study {
  const known = new WeakMap<Key, Study>();
  return (key) => {
    if (!known.has(key)) known.set(key, study(key));
    return known.get(key) as Study;
  };
}
