import { fromHex, type Hex } from "./hex.ts";

/** A few megabytes. */
const MAX_KEYS = 16_384;

/** Uncompressing a key is a tenth of a signature check, and senders come back. It throws if the key is not valid. */
export function cachingKeys(uncompress: (compressed: Uint8Array) => Uint8Array): (publicKey: Hex) => Uint8Array {
  const known = new Map<Hex, Uint8Array>();
  return (publicKey) => {
    let key = known.get(publicKey);
    if (!key) {
      key = uncompress(fromHex(publicKey));
      if (known.size >= MAX_KEYS) known.clear();
      known.set(publicKey, key);
    }
    return key;
  };
}
