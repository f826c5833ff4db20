import { COMMITMENT, OPENING, signCommitment } from "@softbid/chain";
import { type Hex, randomSalt, toHex } from "@softbid/crypto";
import { seededUniform } from "../../packages/mechanism/src/testing/bids.ts";
import { MAX_LIFETIME_BLOCKS } from "../../packages/node/src/mempool/admission.ts";
import type { Network } from "./network.ts";

export interface SignedBid {
  readonly hash: Hex;
  readonly commitment: Hex;
  readonly opening: Hex;
}

/** Signs transfers between accounts picked at random, with uniform bids. */
export function bidSigner({ chain, keys }: Network, patience = 0): (count: number, height?: number) => SignedBid[] {
  const uniform = seededUniform(1);
  const pick = () => Math.floor(uniform() * keys.length);
  const nonces = new Uint32Array(keys.length);
  return (count, height = 0) =>
    Array.from({ length: count }, () => {
      const sender = pick();
      const bid = BigInt(Math.round(uniform() * Number(chain.genesis.params.maxBid)));
      const opening = { recipient: keys[pick()].address, amount: 1n, bid, tip: 0n, salt: randomSalt() };
      const terms = { nonce: nonces[sender]++, expiry: height + MAX_LIFETIME_BLOCKS, patience };
      const signed = signCommitment(chain, keys[sender], opening, terms);
      return {
        hash: signed.hash,
        commitment: toHex(COMMITMENT.encode(signed)),
        opening: toHex(OPENING.encode(opening)),
      };
    });
}
