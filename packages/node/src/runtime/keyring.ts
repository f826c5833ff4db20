import type { Rules } from "@softbid/chain";
import { escrowScheme } from "@softbid/crypto";
import { readBeaconShares, writeBeaconShares } from "../folder/node-keys.ts";
import type { Keyring } from "../replica/ports.ts";
import { explainStoreFault } from "../store/errors.ts";
import type { Lifetime } from "./lifetime.ts";

export function openKeyring(dir: string, rules: Rules, lifetime: Lifetime, onFault: (error: Error) => void): Keyring {
  let isOpen = true;
  lifetime.atEnd(() => {
    isOpen = false;
  });
  return {
    scheme: escrowScheme,
    saved: readBeaconShares(dir, rules),
    save(shares, saved) {
      try {
        writeBeaconShares(dir, shares);
      } catch (error) {
        throw explainStoreFault(dir, error);
      }
      saved();
    },
    whenDone: (work, done) => void work.then((result) => isOpen && done(result)).catch(onFault),
  };
}
