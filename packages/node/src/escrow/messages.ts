import { ENVELOPE, type Envelope, HASH, hex, list, record, SIGNATURE, U16, U32, variableList } from "@softbid/chain";
import { type Hex, PIECE_BYTES } from "@softbid/crypto";
import * as P from "micro-packed";
import { type Encodings, MAX_BATCH } from "../sync/messages.ts";

/** About a megabyte, with the most validators. */
export const MAX_ENVELOPES_PER_BATCH = 250;

/** Of the envelope at this position in the last pack. */
export interface PublishedPiece {
  readonly position: number;
  readonly validator: number;
  readonly piece: Hex;
}

/** A `height` is the one that the sender is deciding. */
export type EscrowMessage =
  | { readonly type: "envelopes"; readonly height: number; readonly envelopes: readonly Envelope[] }
  | { readonly type: "receipts"; readonly validator: number; readonly receipts: readonly { id: Hex; signature: Hex }[] }
  | { readonly type: "pieces"; readonly height: number; readonly pieces: readonly PublishedPiece[] };

const PIECE = record<PublishedPiece>({ position: U32, validator: U16, piece: hex(PIECE_BYTES) });

export const ESCROW_ENCODINGS: Encodings<EscrowMessage> = {
  envelopes: [10, P.struct({ height: U32, envelopes: variableList(ENVELOPE, MAX_ENVELOPES_PER_BATCH) })],
  receipts: [11, P.struct({ validator: U16, receipts: list(record({ id: HASH, signature: SIGNATURE }), MAX_BATCH) })],
  pieces: [12, P.struct({ height: U32, pieces: list(PIECE, MAX_BATCH) })],
};
