import { join } from "node:path";
import { Wallet } from "../../dist/lib/client.js";
import { startDevnet } from "../../dist/lib/node.js";
import { PATIENT } from "../support/params.ts";

/**
 * A lone validator that has settled these auctions, from height 1. Each is a list of `[bid, slots, tip?]`, and each bid sends
 * 1,000 and its place in the list from `dev1`, `dev2` and so on to `dev0`.
 */
export async function stagedDevnet({ params, cheat, ...options }, ...auctions) {
  const devnet = await startDevnet({ ...options, mining: false, params: { ...PATIENT, ...params } });
  if (cheat) await devnet.misbehave(0, cheat, 0.5);
  const wallet = await Wallet.open(devnet.client, { dir: join(devnet.dir, "wallet") });
  const [recipient, ...senders] = devnet.accounts;
  const outcomes = [];
  for (const bids of auctions) {
    const commit = ([bid, slots, tip = 0], at) => {
      const from = senders[at % senders.length];
      return wallet.commit({
        from,
        to: recipient.address,
        amount: BigInt(1000 + at),
        bid: BigInt(bid),
        slots,
        tip: BigInt(tip),
      });
    };
    const ids = await Promise.all(bids.map(commit));
    outcomes.push(Promise.all(ids.map((id) => wallet.finish(id))));
    await devnet.client.call("mine");
  }
  await devnet.client.call("mine", { blocks: 2 });
  return { devnet, sent: await Promise.all(outcomes) };
}
