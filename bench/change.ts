import { CERTIFIED_BLOCK } from "@softbid/chain";
import { Client } from "@softbid/client/rpc";
import { fromHex } from "@softbid/crypto";
import { newFolder, serve } from "./support/processes.ts";
import { quantile } from "./support/statistics.ts";

const VALIDATORS = Number(process.env.VALIDATORS ?? 16);
const WARM_UP_BLOCKS = 10;
const USUAL_BLOCKS = 30;
/** The new set's first blocks count too, since each node meets the new keys in those. */
const BLOCKS_AFTER = 3;

/** A devnet with its usual block time and load takes one validator in, and then lets one go. */
export async function benchChange(): Promise<Record<string, number>> {
  const devnet = await serve("devnet", "--dir", newFolder(), `--validators=${VALIDATORS}`);
  const client = new Client(devnet.rpc);
  const timesMs = [0];
  const reach = async (height: number) => {
    while (timesMs.length <= height) timesMs.push((await devnet.nextBlock()).timeMs);
  };
  const blockTimesFrom = (first: number) => timesMs.slice(first).map((ms, at) => ms - timesMs[first + at - 1]);
  const hasActs = async (from: number) =>
    CERTIFIED_BLOCK.decode(fromHex((await client.call("rawBlocks", { from }))[0])).block.acts?.length;

  /** From the block with the first vote. The devnet pauses while a joiner's process starts, which is before that. */
  async function measure(change: Promise<{ height: number }>) {
    let first = timesMs.length;
    const { height } = await change;
    await reach(height + BLOCKS_AFTER);
    while (!(await hasActs(first))) first++;
    return { blocks: height - first, slowestMs: Math.max(...blockTimesFrom(first)) };
  }

  await reach(WARM_UP_BLOCKS + USUAL_BLOCKS);
  const usualMs = quantile(blockTimesFrom(WARM_UP_BLOCKS + 1), 0.5);
  const changes = [
    await measure(client.call("addValidator")),
    await measure(client.call("removeValidator", { index: 1 })),
  ];
  await devnet.stop();
  return {
    changeBlocksUntilInForce: Math.max(...changes.map(({ blocks }) => blocks)),
    changeSlowestBlockVsUsual: Math.max(...changes.map(({ slowestMs }) => slowestMs)) / usualMs,
    changeUsualBlockMs: usualMs,
    changeValidators: VALIDATORS,
  };
}
