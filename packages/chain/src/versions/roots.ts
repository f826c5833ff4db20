import { domainHasher, type Hex, hashLeaf, merkleRoot } from "@softbid/crypto";
import type * as P from "micro-packed";
import { ACT } from "../types/act.ts";
import { type Body, packLeaves, REVEALS } from "../types/block.ts";
import { EVIDENCE } from "../types/evidence.ts";
import type { Genesis } from "../types/genesis.ts";
import type { PartRoots } from "../types/header.ts";
import type { BlockResult } from "../types/result.ts";
import type { Ledger } from "../types/state.ts";
import { STATEMENT } from "../types/statement.ts";
import type { RulesVersion } from "./version.ts";
import { versionOf } from "./versions.ts";

const hashResult = domainHasher("result");
const hashState = domainHasher("state");

function rootOf<T>(items: readonly T[], coder: P.CoderType<T>): Hex {
  return merkleRoot(items.map((item) => hashLeaf(coder.encode(item))));
}

export function partRootsOf(genesis: Genesis, body: Body): PartRoots {
  return {
    packRoot: versionOf(genesis).packRoot(body.pack.length, merkleRoot(packLeaves(body.pack))),
    revealsRoot: merkleRoot(REVEALS.encodeEach(body.reveals).map(hashLeaf)),
    statementsRoot: rootOf(body.statements, STATEMENT),
    evidenceRoot: rootOf(body.evidence, EVIDENCE),
    ...(versionOf(genesis).takesChanges && { actsRoot: rootOf(body.acts ?? [], ACT) }),
  };
}

export function resultRootOf(version: RulesVersion, result: BlockResult): Hex {
  return hashResult(version.result.encode(result));
}

/** The open auctions' own bids are left out, as the last two headers already commit to them. */
export function stateRootOf(version: RulesVersion, ledger: Ledger, accountsRoot: Hex): Hex {
  return stateRootFrom(accountsRoot, version.ledgerInRoot(version.ledger.encode(ledger)));
}

export function stateRootFrom(accountsRoot: Hex, ledgerInRoot: Hex): Hex {
  return hashState(accountsRoot, ledgerInRoot);
}
