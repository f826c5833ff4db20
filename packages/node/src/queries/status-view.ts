import { type Chain, maxSlotsOf, paramsToJson } from "@softbid/chain";
import type { StatusView } from "@softbid/client/rpc";
import { nativeSignatures } from "@softbid/crypto";
import { longestSilenceMs, neededMs } from "../engines/turn-times.ts";
import type { Replica } from "../replica/replica.ts";
import { devAccountCount } from "./dev-account-count.ts";
import type { HeldBlocks } from "./history.ts";
import { keyGenerationView } from "./validator-views.ts";

/** A block that comes this long after it was made did not come from the head of the chain. */
const LATE_BLOCK_MS = 2000;
const CLAIM_PATIENCE_MS = 10_000;
/** Below this, the lateness that a node measures may be no more than a busy moment. */
const LEAST_LATE_MS = 500;

/**
 * How late blocks reach this node, if that leaves no time for a reveal to travel back, and else 0. Blocks that are made
 * on request have no rhythm to be late for, and a chain that has stopped is reported as halted.
 */
export function lateMsOf({ chain, pace, lateness, waitedMs }: Replica): number {
  const revealMs = pace.blockTimeMs + chain.rules.params.revealWindowMs;
  if (pace.manual || waitedMs > revealMs + CLAIM_PATIENCE_MS) return 0;
  return lateness.ms > Math.max(revealMs / 2, LEAST_LATE_MS) ? lateness.ms : 0;
}

export function isCatchingUp(replica: Replica): boolean {
  if (replica.catchUp.joining || strandedReason(replica)) return true;
  return lateMsOf(replica) > 0 || isFarBehind(replica);
}

/** A peer can claim any height, so the claim counts only while old blocks do arrive, and just after a start. */
function isFarBehind({ chain, peers, headDelayMs, waitedMs }: Replica): boolean {
  if (headDelayMs < LATE_BLOCK_MS || waitedMs > CLAIM_PATIENCE_MS) return false;
  return [...peers.values()].some((status) => status && status.height > chain.height + 2);
}

/** Any peer can claim to be ahead and pruned, so that counts only if this node's own last block is old. */
export function strandedReason({ chain, pace, catchUp, headDelayMs, waitedMs }: Replica): string | undefined {
  const isOld = headDelayMs >= LATE_BLOCK_MS || (!pace.manual && waitedMs > pace.blockTimeMs + CLAIM_PATIENCE_MS);
  if (!isOld || catchUp.joining || !catchUp.isStranded) return undefined;
  return (
    `this node is too far behind: its peers have pruned block ${chain.height + 1}. Start it with --sync snapshot, or with a --peer that keeps more. ` +
    "A CometBFT validator needs a recent backup instead."
  );
}

export function haltReason(replica: Replica): string | null {
  if (replica.catchUp.joining) return null;
  const stranded = strandedReason(replica);
  if (stranded) return stranded;
  const { chain, pace, status, peers, waitedMs } = replica;
  const params = { ...chain.rules.params, blockTimeMs: pace.blockTimeMs };
  const { members, quorum } = chain.validators;
  const waitsForMine = pace.manual && !pace.allows(status.height, status.statements.length > 0);
  if (waitsForMine || waitedMs < neededMs(params) + params.proposeTimeoutMs) return null;

  const stuck = `no block for ${Math.round(waitedMs / 1000)} s`;
  const { trouble } = replica;
  if (trouble) return `${stuck}: ${trouble}`;
  // A validator may have died after any of these steps.
  const heard = [status.statements, status.prevotes, status.precommits].find(({ length }) => length < quorum);
  if (!heard || (heard.length === 0 && heard !== status.statements)) {
    // A quorum is up, and may only be sitting out the turns of those who are not.
    if (waitedMs < longestSilenceMs(params, members.length)) return null;
    return `${stuck}: the validators have reached round ${status.round} without agreeing. Check their load and links.`;
  }
  const silent = members.map(({ index }) => index).filter((index) => !heard.includes(index));
  const remedy =
    peers.size === 0 ? "This node has no peers: start them, or check --peer." : "Start them, or check their links.";
  return `${stuck}: a quorum needs ${quorum} of ${members.length} validators, and nothing has come from ${silent.join(", ")}. ${remedy}`;
}

/** Without a replica, the node is stopped. */
export function statusView(
  chain: Chain,
  validator: number | null,
  replica: Replica | undefined,
): Omit<StatusView, keyof HeldBlocks> {
  const { params, genesis, genesisHash } = chain.rules;
  return {
    chainId: params.chainId,
    genesisHash,
    rulesVersion: genesis.rulesVersion,
    maxSlots: maxSlotsOf(chain.rules),
    devAccounts: devAccountCount(genesis),
    height: chain.height,
    hash: chain.state.hash,
    peers: replica?.peers.size ?? 0,
    running: replica !== undefined,
    validator: replica ? (replica.seat.isMember ? (replica.seat.index as number) : null) : validator,
    validators: chain.validators.members.length,
    setHash: chain.validators.hash,
    motionsPassed: chain.governance.changes,
    hasBeaconKey: chain.validators.beaconKey !== undefined,
    keyGeneration: keyGenerationView(chain),
    lapse: chain.governance.lapse ?? null,
    round: replica?.status.round ?? 0,
    joining: replica?.catchUp.joining ?? null,
    catchingUp: replica !== undefined && isCatchingUp(replica),
    lateMs: replica ? lateMsOf(replica) : 0,
    halted: replica ? haltReason(replica) : null,
    notVoting: replica?.trouble ?? null,
    manual: replica?.pace.manual ?? false,
    pending: replica?.mempool.commitments.size ?? 0,
    standing: chain.state.ledger.queue.length,
    nativeCrypto: nativeSignatures !== undefined,
    params: paramsToJson(params),
  };
}
