import type { Chain } from "@softbid/chain";
import { type EscrowScheme, escrowScheme } from "@softbid/crypto";
import type { Logger } from "pino";
import type { Vault } from "../escrow/vault.ts";
import { pathsIn } from "../folder/layout.ts";
import { EnvelopeStore } from "../store/envelope-store.ts";
import type { Lifetime } from "./lifetime.ts";

interface VaultSetup {
  readonly dir: string;
  readonly chain: Chain;
  readonly log: Logger;
  onFault(error: Error): void;
}

/** The ciphers load only when used, so a wrong key in the genesis shows at the first piece that cannot be read. */
function checkingOwnKey({ chain, log }: VaultSetup): EscrowScheme["decrypt"] {
  let isChecked = false;
  return async (ciphertext, secretKey, context) => {
    const message = await escrowScheme.decrypt(ciphertext, secretKey, context);
    if (message || isChecked) return message;
    isChecked = true;
    const own = await escrowScheme.encryptionKeyOf(secretKey);
    if (!chain.roster.some(({ encryptionKey }) => encryptionKey === own)) {
      log.error(
        `this validator can open no envelope, since the chain lists another encryptionKey than its own, ${own}`,
      );
    }
    return undefined;
  };
}

export async function openVault(setup: VaultSetup, lifetime: Lifetime): Promise<Vault> {
  const store = new EnvelopeStore(pathsIn(setup.dir).envelopes, setup.chain.rules.genesisHash);
  let isOpen = true;
  lifetime.atEnd(() => {
    isOpen = false;
    return store.close();
  });
  const whenDone: Vault["whenDone"] = (work, done) =>
    void work.then((result) => isOpen && done(result)).catch(setup.onFault);
  return {
    scheme: { ...escrowScheme, decrypt: checkingOwnKey(setup) },
    saved: await store.load(),
    save: (added, removed, saved = () => {}) => whenDone(store.save(added, removed), saved),
    whenDone,
  };
}
