import type { Envelope } from "@softbid/chain";
import type { EscrowScheme, Hex } from "@softbid/crypto";
import type { Vault } from "../vault.ts";

interface Schedule {
  /** Must keep the order of its calls. What it never runs is lost, as in a crash. */
  write(finish: () => void): void;
  whenDone: Vault["whenDone"];
}

/** For one life of a node. `stored` is its disk, which outlives it. */
export function memoryVault(scheme: EscrowScheme, stored: Map<Hex, Envelope>, { write, whenDone }: Schedule): Vault {
  return {
    scheme,
    saved: [...stored.values()],
    save: (added, removed, saved) =>
      write(() => {
        for (const envelope of added) stored.set(envelope.id, envelope);
        for (const id of removed) stored.delete(id);
        saved?.();
      }),
    whenDone,
  };
}
