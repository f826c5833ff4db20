import type { FinalBlock } from "@softbid/chain";
import type { World } from "../world.ts";

/** A miner that left out so many slots has paid their forfeit, or has lost all of its stake. */
export function checkFined(
  world: World,
  { block, execution }: FinalBlock,
  what: "ignored" | "dropped",
  slots: number,
): void {
  const { version, params } = world.chain.rules;
  const { height, miner } = block.header;
  const due = ((params.deposit * BigInt(params.forfeitBps)) / 10_000n) * BigInt(slots);
  const paid = execution.result.fines[what];
  if (!version.finesOmissions || paid >= due || execution.next.ledger.validators[miner].stake === 0n) return;
  world.fail("no free omission", `block ${height} pays ${paid} for what it ${what}, and owes ${due}`);
}
