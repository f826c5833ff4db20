/** Cuts the runs down to this many items in all. Each gets its first in before any gets its second, and so on. */
export function fairShares<T>(runs: readonly (readonly T[])[], room: number): T[][] {
  const shares = runs.map((): T[] => []);
  let left = room;
  let open = [...runs.keys()];
  for (let depth = 0; left > 0 && open.length > 0; depth++) {
    open = open.filter((index) => depth < runs[index].length).slice(0, left);
    for (const index of open) shares[index].push(runs[index][depth]);
    left -= open.length;
  }
  return shares.filter((share) => share.length > 0);
}
