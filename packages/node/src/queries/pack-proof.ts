import { type Block, CERTIFICATE, type CertifiedBlock, COMMITMENT, HEADER, packLeaves } from "@softbid/chain";
import type { PackProof } from "@softbid/client/rpc";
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
