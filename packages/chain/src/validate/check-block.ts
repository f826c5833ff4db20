import { blockTimeOf } from "../transition/block-time.ts";
import type { Chain, Execution } from "../transition/chain.ts";
import { type Block, CERTIFIED_BLOCK, type CertifiedBlock, minerBallot } from "../types/block.ts";
import { blockHashOf, NO_BEACON, type PartRoots } from "../types/header.ts";
import { beaconDigest } from "../types/statement.ts";
import type { Signers } from "../types/validators.ts";
import { certifies, isAuthenticVote } from "../types/vote.ts";
import { partRootsOf } from "../versions/roots.ts";
import { type AlreadyChecked, NOTHING_CHECKED } from "./check-body.ts";
import { ensure, InvalidBlockError } from "./invalid-block.ts";
import { runBody } from "./run-body.ts";

export interface FinalBlock extends CertifiedBlock {
  readonly execution: Execution;
}

/** Whether this is the very block that its hash names. If not, whoever passed it on is at fault, and not the miner. */
export function isIntact(chain: Signers & Pick<Chain, "rules">, block: Block): boolean {
  if ((block.header.actsRoot !== undefined) !== chain.rules.version.takesChanges) return false;
  if (!isAuthenticVote(chain, { ...minerBallot(block.header), signature: block.signature })) return false;
  return Object.entries(partRootsOf(chain.rules.genesis, block)).every(
    ([part, root]) => block.header[part as keyof PartRoots] === root,
  );
}

export function checkBeacon({ rules, state, validators }: Chain, beacon: string): void {
  const digest = beaconDigest(rules.genesisHash, state.height + 1);
  const { beaconKey } = validators;
  ensure(beaconKey ? rules.beacon.verify(beacon, digest, beaconKey) : beacon === NO_BEACON, "its beacon is not valid");
}

/** Checks an intact block against the chain that it would extend, and returns what it would do. */
export function checkBlock(chain: Chain, block: Block, checked: AlreadyChecked): Execution {
  const { header } = block;
  ensure(header.height === chain.height + 1 && header.parent === chain.state.hash, "it does not extend this chain");
  ensure(header.miner === chain.proposer(header.round), "it was not its miner's turn");
  checkBeacon(chain, header.beacon);
  const execution = runBody(chain, block, header, checked);
  ensure(header.timeMs === blockTimeOf(chain, block.statements, header.timeMs), "its time is wrong");
  ensure(header.resultRoot === execution.resultRoot, "its prices or receipts are wrong");
  ensure(header.stateRoot === execution.stateRoot, "its state root is wrong");
  ensure(header.nextSetHash === execution.nextSetHash, "it names the wrong set as the next");
  return execution;
}

/** That a quorum decided this very block. */
export function checkFinality(chain: Signers & Pick<Chain, "rules">, { block, certificate }: CertifiedBlock): void {
  const subject = { type: "precommit", height: block.header.height, value: blockHashOf(block.header) } as const;
  ensure(certifies(chain, certificate, subject), "its certificate is not valid");
  ensure(isIntact(chain, block), "its contents do not match its header");
}

/** Trusts nothing, not even the quorum's word that the block is valid. */
export function checkFinalBlock(chain: Chain, final: CertifiedBlock, checked = NOTHING_CHECKED): Execution {
  checkFinality(chain, final);
  return checkBlock(chain, final.block, checked);
}

export function decodeCertifiedBlock(encoded: Uint8Array): CertifiedBlock {
  try {
    return CERTIFIED_BLOCK.decode(encoded);
  } catch {
    throw new InvalidBlockError("it cannot be decoded");
  }
}
