import { CERTIFIED_BLOCK, checkFinalBlock, decodeCertifiedBlock, execute, MAX_PACK } from "@softbid/chain";
import { ScriptedChain } from "@softbid/chain/testing";
import { seededUniform } from "../packages/mechanism/src/testing/bids.ts";
import { settleOnNewNetwork } from "./support/settle.ts";

/** The fewest that can fill a pack. More would add the same work to both sides, and flatter the ratio. */
const SENDERS = 80;
const ROUNDS = 9;
const PATIENCE = 64;
/** Half of each pack loses, so the third auction is the first with a full queue. The last two have no new pack beside them. */
const AUCTIONS = { untimed: 3, timed: 6, last: 2 };

/** As if by the mempool. These checks take most of a block's time, and standing bids need none. */
const ALL_CHECKED = { commitment: () => true, reveal: () => true, statement: () => true };

/** A block that packs, prices and settles 20,000 new bids. With patience, as many again stand. */
function fullBlock(mechanism: string, patience: number) {
  const script = new ScriptedChain({ mechanism, maxPatience: PATIENCE }, Array(SENDERS).fill(10n ** 12n));
  const uniform = seededUniform(1);
  const nextBody = () => {
    const pack = Array.from({ length: MAX_PACK }, (_, index) => {
      const user = index % SENDERS;
      const nonce = script.funds(user).nonce + Math.floor(index / SENDERS);
      return script.commit(user, { nonce, patience, amount: 1n, bid: BigInt(Math.floor(1e6 * uniform())) });
    });
    return script.body({ pack, reveals: script.reveals() });
  };
  for (let height = 1; height <= 4; height++) script.mine(nextBody());
  if (script.chain.state.ledger.queue.length !== (patience && MAX_PACK)) throw new Error("the queue is not full");
  const { chain } = script;
  const block = script.seal(nextBody());
  const encoded = CERTIFIED_BLOCK.encode(script.certify(block));
  return {
    block: () => checkFinalBlock(chain, decodeCertifiedBlock(encoded), ALL_CHECKED),
    transition: () => execute(chain, block, block.header),
  };
}

function cpuMs(work: () => unknown): number {
  const start = process.cpuUsage();
  work();
  const { user, system } = process.cpuUsage(start);
  return (user + system) / 1000;
}

function ratioOf(...works: (() => unknown)[]): number {
  const rounds = Array.from({ length: ROUNDS }, () => works.map(cpuMs));
  const [first, second] = works.map((_, side) => Math.min(...rounds.map((round) => round[side])));
  return first / second;
}

/** A real validator's time for a run of full packs, from the RPC to the disk. */
async function nodeMs(mechanism: string, patience: number): Promise<number> {
  const { untimed, timed, last } = AUCTIONS;
  const settledAtMs: number[] = [];
  await settleOnNewNetwork({ validators: 1, accounts: 1000, n: MAX_PACK }, untimed + timed + last, {
    params: { mechanism, maxPatience: PATIENCE },
    patience,
    onSettled(auctions, stood) {
      if (auctions >= untimed && stood !== (patience && MAX_PACK)) throw new Error("the queue is not full");
      settledAtMs[auctions] = performance.now();
    },
  });
  return settledAtMs[untimed + timed] - settledAtMs[untimed];
}

/** A whole node's work, the part of that which is checking a block, and the part of that which is the transition. */
export async function benchQueue(): Promise<Record<string, number>> {
  const figures: Record<string, number> = {};
  for (const rule of ["Backlog", "Bayesian"]) {
    const mechanism = rule.toLowerCase();
    figures[`fullQueueVsFullPack${rule}Node`] = (await nodeMs(mechanism, PATIENCE)) / (await nodeMs(mechanism, 0));
    const [queued, alone] = [PATIENCE, 0].map((patience) => fullBlock(mechanism, patience));
    figures[`fullQueueVsFullPack${rule}`] = ratioOf(queued.block, alone.block);
    figures[`fullQueueVsFullPack${rule}Transition`] = ratioOf(queued.transition, alone.transition);
  }
  return figures;
}
