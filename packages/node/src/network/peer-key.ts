import { createPrivateKey, createPublicKey } from "node:crypto";
import { generateKeyPair, privateKeyFromRaw } from "@libp2p/crypto/keys";
import type { PrivateKey } from "@libp2p/interface";
import { peerIdFromPrivateKey } from "@libp2p/peer-id";
import { fromHex, type Hex, toHex } from "@softbid/crypto";
import { refuseJsdom } from "./realm.ts";

/** RFC 8410, for Ed25519. */
const PKCS8_BEFORE_SEED = "302e020100300506032b657004220420";

export async function randomPeerKey(): Promise<Hex> {
  return toHex((await generateKeyPair("Ed25519")).raw);
}

export function privateKeyOf(peerKey: Hex): PrivateKey {
  return privateKeyFromRaw(fromHex(peerKey));
}

/** A key is a seed and then its public half, and libp2p takes that half on trust. */
export function isWholePeerKey(peerKey: Hex): boolean {
  refuseJsdom();
  const seed = peerKey.slice(0, 64);
  // libp2p's own derivation first builds tables, which is a tenth of a node's start.
  const key = createPrivateKey({ key: Buffer.from(PKCS8_BEFORE_SEED + seed, "hex"), format: "der", type: "pkcs8" });
  return seed + toHex(createPublicKey(key).export({ format: "der", type: "spki" }).subarray(-32)) === peerKey;
}

export function peerIdOf(peerKey: Hex): string {
  return peerIdFromPrivateKey(privateKeyOf(peerKey)).toString();
}
