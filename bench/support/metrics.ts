import type { Served } from "./processes.ts";

/** One figure from a node's `/metrics`, named without its prefix. */
export async function metricOf({ rpc }: Served, name: string): Promise<number> {
  const metrics = await (await fetch(`${rpc}/metrics`)).text();
  const found = new RegExp(`^softbid_${name} (.+)$`, "m").exec(metrics);
  if (!found) throw new Error(`the node gave no ${name}`);
  return Number(found[1]);
}

export async function residentMib(node: Served): Promise<number> {
  return (await metricOf(node, "resident_memory_bytes")) / 2 ** 20;
}
