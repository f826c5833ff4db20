import { generateKeyPair, generateKeyPairFromSeed, privateKeyFromRaw } from "@libp2p/crypto/keys";
import type { PrivateKey } from "@libp2p/interface";
import { peerIdFromPrivateKey } from "@libp2p/peer-id";
import { fromHex, type Hex, toHex } from "@softbid/crypto";

export async function randomPeerKey(): Promise<Hex> {
  return toHex((await generateKeyPair("Ed25519")).raw);
}

export function privateKeyOf(peerKey: Hex): PrivateKey {
  return privateKeyFromRaw(fromHex(peerKey));
}

/** A key is a seed and then its public half, and libp2p takes that half on trust. */
export async function isWholePeerKey(peerKey: Hex): Promise<boolean> {
  return toHex((await generateKeyPairFromSeed("Ed25519", fromHex(peerKey.slice(0, 64)))).raw) === peerKey;
}

export function peerIdOf(peerKey: Hex): string {
  return peerIdFromPrivateKey(privateKeyOf(peerKey)).toString();
}
