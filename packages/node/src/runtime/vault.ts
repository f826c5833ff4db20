import { escrowScheme, type Hex } from "@softbid/crypto";
import type { Vault } from "../escrow/vault.ts";
import { pathsIn } from "../folder/layout.ts";
import { EnvelopeStore } from "../store/envelope-store.ts";
import type { Lifetime } from "./lifetime.ts";

export async function openVault(
  dir: string,
  genesisHash: Hex,
  lifetime: Lifetime,
  onFault: (error: Error) => void,
): Promise<Vault> {
  const store = new EnvelopeStore(pathsIn(dir).envelopes, genesisHash);
  let isOpen = true;
  lifetime.atEnd(() => {
    isOpen = false;
    return store.close();
  });
  const whenDone: Vault["whenDone"] = (work, done) => void work.then((result) => isOpen && done(result)).catch(onFault);
  return {
    scheme: escrowScheme,
    saved: await store.load(),
    save: (added, removed, saved = () => {}) => whenDone(store.save(added, removed), saved),
    whenDone,
  };
}
