import type { Hex } from "@softbid/crypto";
import { type Block, type Body, minerBallot, partRootsOf } from "./block.ts";
import type { Chain } from "./chain.ts";
import { checkBeacon } from "./check-block.ts";
import { type AlreadyChecked, withCheckedBody } from "./check-body.ts";
import type { Header } from "./header.ts";
import { type Execution, execute } from "./transition/execute.ts";
import { signVote } from "./vote.ts";

export interface Sealing {
  readonly round: number;
  readonly timeMs: number;
  readonly secretKey: Hex;
  readonly checked: AlreadyChecked;
}

/** Runs a body and signs the header that results, as the round's proposer. */
export function sealBlock(chain: Chain, body: Body, sealing: Sealing): { block: Block; execution: Execution } {
  const { rules, state } = chain;
  const { round, timeMs, secretKey, checked } = sealing;
  const miner = chain.proposer(round);
  const { beacon, execution } = withCheckedBody(chain, body, checked, () => {
    const beacon = beaconOf(chain, body);
    return { beacon, execution: execute(chain, body, { miner, beacon }) };
  });
  const header: Header = {
    height: state.height + 1,
    round,
    miner,
    timeMs,
    parent: state.hash,
    ...partRootsOf(body),
    beacon,
    resultRoot: execution.resultRoot,
    stateRoot: execution.stateRoot,
  };
  const { signature } = signVote(rules, minerBallot(header), secretKey);
  return { block: { header, signature, ...body }, execution };
}

function beaconOf(chain: Chain, { statements }: Body): Hex {
  const shares = statements.map(({ validator, beaconShare }) => ({ index: validator, share: beaconShare }));
  const beacon = chain.rules.beacon.combine(shares.slice(0, chain.rules.quorum));
  checkBeacon(chain, beacon);
  return beacon;
}
