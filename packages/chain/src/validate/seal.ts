import type { Hex } from "@softbid/crypto";
import { blockTimeOf } from "../transition/block-time.ts";
import type { Chain, Execution } from "../transition/chain.ts";
import { type Block, type Body, minerBallot } from "../types/block.ts";
import { type Header, NO_BEACON } from "../types/header.ts";
import { signVote } from "../types/vote.ts";
import { partRootsOf } from "../versions/roots.ts";
import { checkBeacon } from "./check-block.ts";
import { type AlreadyChecked, checkStatements } from "./check-body.ts";
import { runBody } from "./run-body.ts";

export interface Sealing {
  readonly round: number;
  /** Only rules version 1 takes the time from the miner. */
  readonly timeMs: number;
  readonly secretKey: Hex;
  readonly checked: AlreadyChecked;
}

/** Runs a body and signs the header that results, as the round's proposer. */
export function sealBlock(chain: Chain, body: Body, sealing: Sealing): { block: Block; execution: Execution } {
  const { rules, state } = chain;
  const { round, timeMs, secretKey, checked } = sealing;
  const miner = chain.proposer(round);
  checkStatements(chain, body.statements, checked);
  const beacon = beaconOf(chain, body);
  const execution = runBody(chain, body, { miner, beacon }, checked);
  const header: Header = {
    height: state.height + 1,
    round,
    miner,
    timeMs: blockTimeOf(chain, body.statements, timeMs),
    parent: state.hash,
    ...partRootsOf(rules.genesis, body),
    beacon,
    resultRoot: execution.resultRoot,
    stateRoot: execution.stateRoot,
    ...(execution.nextSetHash && { nextSetHash: execution.nextSetHash }),
  };
  const { signature } = signVote(rules, minerBallot(header), secretKey);
  return { block: { header, signature, ...body }, execution };
}

function beaconOf(chain: Chain, { statements }: Body): Hex {
  if (!chain.validators.beaconKey) return NO_BEACON;
  const shares = statements.map(({ validator, beaconShare }) => ({ index: validator, share: beaconShare }));
  const beacon = chain.rules.beacon.combine(shares.slice(0, chain.validators.quorum));
  checkBeacon(chain, beacon);
  return beacon;
}
