/** Checks a state that peers hand over in parts, knowing only the genesis. Each check throws an `InvalidBlockError`. */
import { type Hex, hashLeaf, merkleRoot } from "@softbid/crypto";
import * as P from "micro-packed";
import { FLAG, HASH, list, variableList } from "../encoding/fields.ts";
import type { ExecutedBlock } from "../transition/chain.ts";
import { ACCOUNT, type Account } from "../types/accounts.ts";
import type { CertifiedBlock } from "../types/block.ts";
import { blockHashOf, HEADER, type Header } from "../types/header.ts";
import { MAX_CHANGES } from "../types/limits.ts";
import type { Ledger } from "../types/state.ts";
import type { Signers } from "../types/validators.ts";
import { CERTIFICATE, type Certificate, certifies } from "../types/vote.ts";
import { resultRootOf, stateRootOf } from "../versions/roots.ts";
import type { Rules } from "../versions/rules.ts";
import type { RulesVersion } from "../versions/version.ts";
import { checkFinality } from "./check-block.ts";
import { ensure } from "./invalid-block.ts";
import { followSetChanges, SET_CHANGE, type SetChange } from "./set-changes.ts";

/** A piece of the accounts is a whole subtree of the state tree, of this depth. */
export const PIECE_DEPTH = 12;
export const ACCOUNTS_PER_PIECE = 2 ** PIECE_DEPTH;
/** Room for 268 million accounts. */
const MAX_PIECES = 2 ** 16;

/** All of a snapshot but its accounts and blocks, which it names by their hashes. */
export interface SnapshotOffer {
  readonly header: Header;
  readonly certificate: Certificate;
  readonly setChanges: readonly SetChange[];
  readonly ledger: Ledger;
  /** Together they are every piece's Merkle proof. */
  readonly pieceRoots: readonly Hex[];
  /** Whether the block before the open auctions' two comes as well. Its totals complete the first one's summary. */
  readonly hasThirdBlock: boolean;
  /** That of the block which the asker trusts, if it named one. */
  readonly trusted?: Header;
}

export const PIECE = list(ACCOUNT, ACCOUNTS_PER_PIECE);

export function offerEncodingOf({ ledger }: RulesVersion): P.CoderType<SnapshotOffer> {
  return P.struct({
    header: HEADER,
    certificate: CERTIFICATE,
    setChanges: variableList(SET_CHANGE, MAX_CHANGES + 1),
    pieceRoots: list(HASH, MAX_PIECES),
    hasThirdBlock: FLAG,
    trusted: P.optional(P.bool, HEADER),
    ledger: P.prefix(P.U32BE, ledger),
  });
}

/** Returns who signed each height. Without `trust`, a quorum of a set that has gone could have signed all of it. */
export function checkOffer(rules: Rules, offer: SnapshotOffer, trust?: Hex): Signers {
  const { header, certificate, setChanges, ledger, pieceRoots } = offer;
  const signers = followSetChanges(rules, setChanges);
  const subject = { type: "precommit", height: header.height, value: blockHashOf(header) } as const;
  ensure(certifies(signers, certificate, subject), "its certificate is not valid");
  ensure(header.stateRoot === stateRootOf(rules.version, ledger, merkleRoot(pieceRoots)), "its state root is wrong");
  const starts = setChanges.map((change) => change.header.height + 1);
  ensure(`${starts}` === `${ledger.governance.handovers.map(({ from }) => from)}`, "it leaves out a change of the set");
  if (trust) checkTrust(signers, offer, trust);
  return signers;
}

/** From the trusted block on, only the set that it names, and that set's successors, can have signed. */
function checkTrust(signers: Signers, { header, trusted }: SnapshotOffer, trust: Hex): void {
  ensure(trusted !== undefined && blockHashOf(trusted) === trust, "it lacks the trusted block");
  const { height, nextSetHash } = trusted;
  ensure(height < header.height || blockHashOf(header) === trust, "it does not come after the trusted block");
  const isSameSet = nextSetHash === undefined || nextSetHash === signers.validatorsAt(height + 1).hash;
  ensure(isSameSet, "its validators are not those of the trusted block");
}

export function checkPiece({ pieceRoots }: SnapshotOffer, index: number, accounts: readonly Account[]): void {
  const isWhole = accounts.length === ACCOUNTS_PER_PIECE || (index === pieceRoots.length - 1 && accounts.length > 0);
  ensure(isWhole && accounts[0].index === index * ACCOUNTS_PER_PIECE, "it holds the wrong accounts");
  ensure(
    merkleRoot(PIECE.encodeEach(accounts).map(hashLeaf)) === pieceRoots[index],
    "it does not match the state root",
  );
}

/** The state root leaves out the open auctions, so their blocks are checked by their hashes and roots. */
export function checkSnapshotBlock(
  chain: Signers & { readonly rules: Rules },
  hash: Hex,
  final: CertifiedBlock & ExecutedBlock,
): void {
  const { header } = final.block;
  ensure(blockHashOf(header) === hash, "it is another block");
  checkFinality(chain, final);
  ensure(header.resultRoot === resultRootOf(chain.rules.version, final.result), "its prices or receipts are wrong");
}
