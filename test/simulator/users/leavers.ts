import { CHEAP_ESCROW } from "@softbid/chain/testing";
import { RefusedError, UnreachableError } from "@softbid/client/rpc";
import { Bidder, type NodeLink } from "@softbid/client/wallet";
import { formatAddress, type KeyPair, sha256, uint32Hex } from "@softbid/crypto";
import { MemoryBids } from "../../../packages/client/src/testing/memory-bids.ts";
import type { Escrowed } from "../checks/escrow.ts";
import type { Machine } from "../machine.ts";
import type { Random } from "../random.ts";
import type { World } from "../world.ts";
import { VirtualRpc } from "./virtual-rpc.ts";

type CommitOptions = Parameters<Bidder["commit"]>[1];

/** With one replacement, as many as a crowded pool owes a sender. */
const BIDS_EACH = 3;

/**
 * Honest users with the product's wallet, who never reveal. One who detaches may be on any node, even a cheat's. A safety
 * net promises less, so one who is killed has an honest validator, and the validators' clocks run true.
 */
export function startLeavers(world: World, machines: readonly Machine[], escrowed: Escrowed, untilMs: number): void {
  const random = world.random("leavers");
  const areClocksTrue = machines.every(({ clockRate }) => clockRate === 1);
  const running = machines.filter(({ replica }) => replica);
  const faulty = running.filter(({ role }) => !role.isHonest);
  for (const user of world.users.leavers) {
    const machine = random.pick(faulty.length > 0 && random.chance(0.3) ? faulty : running);
    const wallet = walletOf(world, user, machine);
    const mayBeKilled = areClocksTrue && machine.role.isHonest && machine.role.validator !== undefined;
    for (let count = 0; count < BIDS_EACH; count++) {
      const plan = { isKilled: mayBeKilled && random.chance(0.4), replaces: count === 0 && random.chance(0.5) };
      world.wakeAfter(random.between(200, untilMs), () =>
        sendAndLeave(world, escrowed, random, wallet, user, plan).catch((error) => noteFailure(world, error)),
      );
    }
  }
}

function walletOf(world: World, user: KeyPair, machine: Machine): Bidder {
  const { rules } = world.chain;
  const link = new VirtualRpc(world, machine).link((method, _, result) => {
    if (method === "escrow" || method === "commit")
      world.trace?.(`a leaver's ${method} at ${machine.name}: ${JSON.stringify(result)}`);
  });
  let salts = 0;
  const ports = {
    nodes: [machine.role.isHonest ? link : withFalseReceipts(world, link)],
    clock: { nowMs: () => world.time.nowMs(), after: world.wakeAfter.bind(world) },
    store: new MemoryBids(),
    signatures: rules.signatures,
    escrowScheme: CHEAP_ESCROW,
    keyPairOf: () => user,
    randomSalt: () => sha256(user.address + uint32Hex(salts++)),
  };
  return new Bidder(ports, rules);
}

/** The node says that every validator holds the envelope. */
function withFalseReceipts(world: World, link: NodeLink): NodeLink {
  const madeUp = world.chain.validators.map(({ index }) => ({ validator: index, signature: "11".repeat(64) }));
  const call = async (method: "escrowReceipts", params: { ids: string[] }) => {
    const answer = await link.call(method, params);
    if (method !== "escrowReceipts") return answer;
    world.count("false receipt");
    return answer.map((receipts) => [...madeUp, ...receipts]);
  };
  return { ...link, call: call as NodeLink["call"] };
}

async function sendAndLeave(
  world: World,
  escrowed: Escrowed,
  random: Random,
  wallet: Bidder,
  user: KeyPair,
  { isKilled, replaces }: { isKilled: boolean; replaces: boolean },
): Promise<void> {
  const from = { ...user, address: formatAddress(user.address) };
  const bid = () => BigInt(random.integer(1, Number(world.chain.rules.params.maxBid)));
  let isBare = false;
  const protect = async (commit: (options: CommitOptions) => Promise<string>) => {
    const { height } = world.head;
    let cause: string | undefined;
    const id = await commit({ safetyNet: true, onUnprotected: (why) => (cause = why) });
    if (cause && world.head.validatorsAt(height).hash === world.head.validators.hash)
      world.fail("room in escrow", cause);
    // A lone validator could read the bid, so it is given no net, and nor is the bid's replacement.
    const sets = [world.head.validatorsAt(height), world.head.validators];
    isBare ||= isKilled && sets.some(({ members }) => members.length === 1);
    if (cause || isBare) escrowed.unprotected.add(id);
    return id;
  };
  const transfer = { from, to: from.address, amount: 10n, bid: bid(), ...(!isKilled && { escrow: true }) };
  const id = await protect((options) => wallet.commit(transfer, options));
  world.count(isKilled ? "wallet killed" : "bid detached");
  if (!replaces) return;
  await protect((options) => wallet.replace(id, { from, bid: bid() }, options));
  world.count("escrowed bid replaced");
}

/** Any other refusal, or a node that has died, costs nothing, since the commitment never left. */
function noteFailure(world: World, error: Error): void {
  world.trace?.(`a leaver gives up: ${error.message}`);
  if (error instanceof UnreachableError) return;
  if (!(error instanceof RefusedError)) world.fail("no exception", error.stack ?? `${error}`);
  else if (error.reason === "escrow-full") world.fail("room in escrow", error.message);
}
