import type { Caller } from "./caller.ts";
import type { Refusal } from "./refusal.ts";

/** Within the RPC's limit, and short enough that a node's other work does not wait long. */
const ITEMS_PER_CALL = 1000;

type Refusals = (Refusal | null)[];

/** One call at a time, since nonces must arrive in order. */
async function inBatches(items: readonly string[], submit: (batch: string[]) => Promise<Refusals>): Promise<Refusals> {
  const refusals: Refusals = [];
  for (let at = 0; at < items.length; at += ITEMS_PER_CALL) {
    refusals.push(...(await submit(items.slice(at, at + ITEMS_PER_CALL))));
  }
  return refusals;
}

export function submitCommitments(node: Caller, encoded: readonly string[], replace = false): Promise<Refusals> {
  return inBatches(encoded, (commitments) => node.call("commit", { commitments, ...(replace && { replace }) }));
}

export function submitReveals(node: Caller, auction: number, encoded: readonly string[]): Promise<Refusals> {
  return inBatches(encoded, (reveals) => node.call("reveal", { auction, reveals }));
}
