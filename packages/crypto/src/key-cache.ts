import type { Hex } from "./hex.ts";

/** A few megabytes. */
const MAX_KEYS = 16_384;

/** Remembers what follows from each public key, since senders come back. */
export function cachingKeys<T>(derive: (publicKey: Hex) => T): (publicKey: Hex) => T {
  const known = new Map<Hex, T>();
  return (publicKey) => {
    let derived = known.get(publicKey);
    if (derived === undefined) {
      derived = derive(publicKey);
      if (known.size >= MAX_KEYS) known.clear();
      known.set(publicKey, derived);
    }
    return derived;
  };
}
