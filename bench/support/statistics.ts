import { percentileOf } from "@softbid/bid-files";

/** The nearest-rank quantile. */
export function quantile(values: readonly number[], share: number): number {
  return percentileOf(Float64Array.from(values).sort(), 100 * share);
}

export async function timeMs(work: () => unknown): Promise<number> {
  const start = performance.now();
  await work();
  return performance.now() - start;
}
