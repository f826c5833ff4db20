import { setTimeout as sleep } from "node:timers/promises";
import { MAX_REQUEST_BYTES } from "../packages/node/src/rpc/limits.ts";
import { residentMib } from "./support/metrics.ts";
import { startValidators, writeBenchNetwork } from "./support/network.ts";
import { quantile } from "./support/statistics.ts";

const MINUTES = 10;
const CLIENTS = 32;
const SAMPLE_EVERY_MS = 1000;

/** A call of nearly the largest size, whose list repeats what `item` gives. */
function denseCall(item: (index: number) => string): Buffer<ArrayBuffer> {
  const items: string[] = [];
  for (let bytes = 100; bytes < MAX_REQUEST_BYTES; bytes += item(items.length).length + 1)
    items.push(item(items.length));
  return Buffer.from(`{"jsonrpc":"2.0","id":1,"method":"commit","params":{"commitments":[${items}]}}`);
}

/** A busy node may time a connection out. One that refuses them has died. */
function unlessHungUpOn(error: Error): void {
  if ((error.cause as NodeJS.ErrnoException | undefined)?.code === "ECONNREFUSED") throw error;
}

/** Sends a validator the JSON that takes the most memory to parse, and watches whether its memory levels off. */
export async function benchFlood(): Promise<Record<string, number>> {
  const bodies = [() => "{}", () => "[]", () => "0", (index: number) => `{"k${index.toString(36)}":0}`].map(denseCall);
  const network = await writeBenchNetwork({ validators: 1, accounts: 1, n: 2 });
  const [node] = await startValidators(network, "--block-time=1000");
  const startMs = performance.now();
  const minute = () => Math.floor((performance.now() - startMs) / 60_000);
  const samples = Array.from({ length: MINUTES }, (): number[] => []);
  let requests = 0;

  const flood = async () => {
    while (minute() < MINUTES) {
      const body = bodies[requests++ % bodies.length];
      await fetch(node.rpc, { method: "POST", body })
        .then((reply) => reply.text())
        .catch(unlessHungUpOn);
    }
  };
  const watch = async () => {
    for (; minute() < MINUTES; await sleep(SAMPLE_EVERY_MS)) {
      await residentMib(node).then((mib) => samples[minute()]?.push(mib), unlessHungUpOn);
    }
  };
  await Promise.all([watch(), ...Array.from({ length: CLIENTS }, flood)]);
  await node.stop();

  const peakOf = (minutes: number[][]) => quantile(minutes.flat(), 1);
  return {
    floodMemorySecondHalfVsFirst: peakOf(samples.slice(MINUTES / 2)) / peakOf(samples.slice(0, MINUTES / 2)),
    floodRequestsPerSecond: requests / (60 * MINUTES),
    ...Object.fromEntries(samples.map((taken, index) => [`floodPeakMibInMinute${index + 1}`, peakOf([taken])])),
  };
}
