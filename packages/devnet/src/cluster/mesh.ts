import { setTimeout as sleep } from "node:timers/promises";
import type { Client } from "@softbid/client/rpc";

const POLL_MS = 20;
const GIVE_UP_MS = 30_000;

/** Waits until every node has all the others as peers. It gives up quietly, since a chain can run on less. */
export async function meshFormed(clients: readonly Client[]): Promise<void> {
  const deadlineMs = performance.now() + GIVE_UP_MS;
  for (const client of clients) {
    while (performance.now() < deadlineMs && (await client.call("status")).peers < clients.length - 1)
      await sleep(POLL_MS);
  }
}
