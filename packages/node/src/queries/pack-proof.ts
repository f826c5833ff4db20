import { COMMITMENT } from "@softbid/chain/bid";
import { type Block, type CertifiedBlock, packLeaves } from "@softbid/chain/block";
import { HEADER } from "@softbid/chain/header";
import { CERTIFICATE } from "@softbid/chain/vote";
import type { PackProof } from "@softbid/client/views";
import { inclusionProver, toHex } from "@softbid/crypto";
import { oncePer } from "./once-per.ts";

/** Every bidder in a pack asks for a proof within one reveal window, so its tree is hashed only once. */
const proverOf = oncePer(({ pack }: Block) => inclusionProver(packLeaves(pack)));

export function packProof({ block, certificate }: CertifiedBlock, position: number): PackProof {
  return {
    commitment: toHex(COMMITMENT.encode(block.pack[position])),
    header: toHex(HEADER.encode(block.header)),
    certificate: toHex(CERTIFICATE.encode(certificate)),
    ...proverOf(block)(position),
  };
}
