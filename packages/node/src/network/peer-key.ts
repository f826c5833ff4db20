import { generateKeyPair, privateKeyFromRaw } from "@libp2p/crypto/keys";
import type { PrivateKey } from "@libp2p/interface";
import { peerIdFromPrivateKey } from "@libp2p/peer-id";
import { fromHex, type Hex, toHex } from "@softbid/crypto";

export async function randomPeerKey(): Promise<Hex> {
  return toHex((await generateKeyPair("Ed25519")).raw);
}

export function privateKeyOf(peerKey: Hex): PrivateKey {
  return privateKeyFromRaw(fromHex(peerKey));
}

export function peerIdOf(peerKey: Hex): string {
  return peerIdFromPrivateKey(privateKeyOf(peerKey)).toString();
}
