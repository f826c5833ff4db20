import { BLOCK, type Block, CERTIFICATE, type Certificate } from "@softbid/chain";
import * as P from "micro-packed";

/** The one transaction of a CometBFT block. A block with none passes its proposer's turn. */
export interface Payload {
  readonly block: Block;
  /** Of the block before, so that CometBFT's blocks alone are enough to rebuild the chain. */
  readonly lastCertificate?: Certificate;
}

export const PAYLOAD: P.CoderType<Payload> = P.struct({
  block: BLOCK,
  lastCertificate: P.optional(P.bool, CERTIFICATE),
});
