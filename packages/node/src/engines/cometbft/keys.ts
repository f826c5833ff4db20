/** CometBFT's two keys follow from a validator's own, so there is no further secret to keep. */
import { createPrivateKey, createPublicKey } from "node:crypto";
import { domainHasher, type Hex, sha256 } from "@softbid/crypto";

const ED25519_PKCS8_PREFIX = "302e020100300506032b657004220420";

export function cometKeyOf(purpose: "validator" | "node", secretKey: Hex): { seed: Hex; publicKey: Hex } {
  const seed = domainHasher(`cometbft-${purpose}`)(secretKey);
  const key = createPrivateKey({ key: Buffer.from(ED25519_PKCS8_PREFIX + seed, "hex"), format: "der", type: "pkcs8" });
  const publicKey = Buffer.from(createPublicKey(key).export({ format: "jwk" }).x as string, "base64url");
  return { seed, publicKey: publicKey.toString("hex") };
}

/** A validator's address, or a node's id. */
export function cometAddressOf(publicKey: Hex): Hex {
  return sha256(publicKey).slice(0, 40);
}
