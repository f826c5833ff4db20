import { proveBalance } from "@softbid/client/wallet";
import { grouped } from "@softbid/lab/words";
import type { Command } from "commander";
import { addExample, hash } from "../arguments.ts";
import { inspect } from "../chain/inspect.ts";
import { formatFields } from "../terminal/table.ts";
import { addWalletFlags, type WalletFlags } from "../wallet/flags.ts";
import { addressNamed } from "../wallet/names.ts";

export function define(command: Command): void {
  addWalletFlags(command)
    .argument("<account>", "an address, a key's name, or dev0, dev1 and so on")
    .option("--genesis-hash <hash>", "the chain that you expect, so that the node is trusted for nothing", hash)
    .action(async (name: string, flags: WalletFlags & { genesisHash?: string }) => {
      const address = await addressNamed(name, flags);
      await inspect(
        flags,
        async (node) => ({ ok: true, ...(await proveBalance(node, address, flags.genesisHash)) }),
        ({ balance, locked, nonce, height, blockHash, timeMs }) => {
          const fields = formatFields({
            Address: address,
            Balance: grouped(balance),
            "Locked in deposits": grouped(locked),
            "Bids packed": grouped(nonce),
            "After block": `${height} (${blockHash})`,
            "Made at": new Date(timeMs).toISOString(),
          });
          return `${fields}\n\nThe Merkle path leads to that block's state root, and a quorum of validators signed it.`;
        },
      );
    });
  addExample(command, "prove-balance dev0");
}
