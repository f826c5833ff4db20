import { HASH, record, TEXT, U32, variableList } from "@softbid/chain";
import type { Hex } from "@softbid/crypto";
import * as P from "micro-packed";
import { MAX_PEERS } from "./limits.ts";

export interface Hello {
  readonly genesisHash: Hex;
  readonly rulesVersion: number;
  /** Where the sender listens. */
  readonly port: number;
  /** Addresses of the sender's other peers. */
  readonly peers: readonly string[];
}

export const HELLO: P.CoderType<Hello> = P.struct({
  genesisHash: HASH,
  rulesVersion: U32,
  port: P.U16BE,
  peers: variableList(TEXT, MAX_PEERS),
});

/** How a hello starts under every version of the rules, whatever follows. */
const OPENING = record({ genesisHash: HASH, rulesVersion: U32 });

export function mismatchBetween(ours: Hello, theirBytes: Uint8Array): string | undefined {
  const theirs = OPENING.decode(theirBytes.subarray(0, OPENING.size));
  if (theirs.rulesVersion !== ours.rulesVersion) {
    return `it follows rules version ${theirs.rulesVersion}, not ${ours.rulesVersion}. Run the same release on both`;
  }
  if (theirs.genesisHash !== ours.genesisHash) {
    const [their, our] = [theirs, ours].map(({ genesisHash }) => genesisHash.slice(0, 12));
    return `it has another genesis, ${their} and not ${our}. Give both the same genesis.json`;
  }
  return undefined;
}
