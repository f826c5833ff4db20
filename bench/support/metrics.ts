import type { Served } from "./processes.ts";

/** One figure from a node's `/metrics`, named without its prefix. */
export async function metricOf({ rpc }: Served, name: string): Promise<number> {
  const metrics = await (await fetch(`${rpc}/metrics`)).text();
  return Number(new RegExp(`^softbid_${name} (.+)$`, "m").exec(metrics)?.[1]);
}

export async function residentMib(node: Served): Promise<number> {
  return (await metricOf(node, "resident_memory_bytes")) / 2 ** 20;
}
