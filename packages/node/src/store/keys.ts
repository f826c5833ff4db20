/** The chain store's keys: one letter, then big-endian fields, so that each kind sorts together and in order. */
import type { PackPlace } from "@softbid/chain";
import { type Address, type Hex, uint32Hex } from "@softbid/crypto";

function keysOf(letter: string): (fields: Hex) => Buffer {
  const prefix = letter.charCodeAt(0).toString(16);
  return (fields) => Buffer.from(prefix + fields, "hex");
}

function numbered(letter: string): (number: number) => Buffer {
  const key = keysOf(letter);
  return (number) => key(uint32Hex(number));
}

const senderNonce = keysOf("n");
const packPlace = keysOf("e");
const recipientHeight = keysOf("i");

export const KEYS = {
  head: keysOf("H")(""),
  /** Present once the store lacks its first blocks. */
  base: keysOf("B")(""),
  /** The header and certificate of a block that changed the set, once the block itself is gone. */
  setChange: numbered("c"),
  account: numbered("a"),
  block: numbered("b"),
  result: numbered("r"),
  summary: numbered("s"),
  /** Present for each height whose block slashed someone. */
  slashing: numbered("x"),
  /** Present for each height whose block reveals a transfer to the address, among the heights that are `indexed`. */
  naming: (recipient: Address, height: number) => recipientHeight(recipient + uint32Hex(height)),
  indexed: numbered("I"),
  /** The bids that began to stand when the block at this height settled their first auction. */
  queued: numbered("q"),
  /** Present for each bid that stood, once it has its receipt. */
  lastAuction: ({ auction, position }: PackPlace) => packPlace(uint32Hex(auction) + uint32Hex(position)),
  heightOfHash: keysOf("h"),
  placeOfId: keysOf("t"),
  /** A block packs consecutive nonces of a sender, so only the first needs a key. */
  heightOfRun: (sender: Address, nonce: number) => senderNonce(sender + uint32Hex(nonce)),
};

export const LAST_NUMBER = 0xffff_ffff;

export function numberIn(numberedKey: Uint8Array): number {
  return Buffer.from(numberedKey).readUInt32BE(numberedKey.length - 4);
}
