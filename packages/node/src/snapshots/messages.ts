/** What a joining node asks of its peers. An empty answer means that the peer does not have it. */
import { HASH, U32 } from "@softbid/chain";
import type { Hex } from "@softbid/crypto";
import * as P from "micro-packed";

/** Parts are asked for by hash, so an answer that does not match is a lie, and not another history. */
export type Question =
  | { readonly type: "offer"; readonly resumed?: number; readonly trust?: Hex }
  | { readonly type: "piece"; readonly height: number; readonly index: number; readonly root: Hex }
  | { readonly type: "block"; readonly hash: Hex };

const TAGGED = P.mappedTag(P.U8, {
  offer: [0, P.struct({ resumed: P.optional(P.bool, U32), trust: P.optional(P.bool, HASH) })],
  piece: [1, P.struct({ height: U32, index: U32, root: HASH })],
  block: [2, P.struct({ hash: HASH })],
});

export const QUESTION = {
  encode: ({ type, ...data }: Question) => TAGGED.encode({ TAG: type, data } as P.UnwrapCoder<typeof TAGGED>),
  decode(bytes: Uint8Array): Question {
    const { TAG, data } = TAGGED.decode(bytes);
    return { type: TAG, ...data } as Question;
  },
};

/** As the store holds them, so that serving one decodes nothing. */
export const ENCODED_BLOCK = P.struct({ block: P.bytes(P.U32BE), result: P.bytes(P.U32BE) });
