import { genesisToJson, InvalidInputError } from "@softbid/chain";
import type { Mempool } from "../mempool/mempool.ts";
import { receivedBy, sentBy } from "../queries/account-history.ts";
import { activityView } from "../queries/activity.ts";
import { balanceProof } from "../queries/balance-proof.ts";
import { journeyView, queueView } from "../queries/queue-views.ts";
import { wholeAddress } from "../queries/short-names.ts";
import { accountView, mempoolView, supplyView } from "../queries/state-views.ts";
import { statusView } from "../queries/status-view.ts";
import { Transactions } from "../queries/transactions.ts";
import { validatorViews } from "../queries/validator-views.ts";
import type { Backend } from "./backend.ts";
import * as limits from "./limits.ts";
import { method } from "./method.ts";
import { address, addressOrShort, hashOrItsStart, height, limit } from "./params.ts";

export function readingMethods({ chain, history, validator, live, extension }: Backend, mempool: Mempool) {
  /** Waits until what was just read from memory is on disk too. */
  const durably = <T>(view: T) => history.durableHeight().then(() => view);
  const latest = height.optional();
  const transactions = new Transactions(chain, history, mempool.commitments);

  return {
    status: method("The node's height, health and chain parameters", {}, () =>
      durably({
        ...statusView(chain, validator, live?.replica),
        ...history.held,
        ...(extension && { devnet: extension.status() }),
      }),
    ),
    genesis: method("The genesis, as in genesis.json", {}, () => genesisToJson(chain.rules.genesis)),
    block: method("A block, by height or by hash", { height: latest, hash: hashOrItsStart.optional() }, (wanted) => {
      if (wanted.height === undefined || wanted.hash === undefined) return history.block(wanted);
      throw new InvalidInputError("invalid params: give a height or a hash, not both.");
    }),
    blocks: method(
      "Summaries of the blocks that end at a height, oldest first",
      { to: latest, limit: limit(1, 20, limits.MAX_BLOCKS_LISTED) },
      ({ to, limit }) => history.blocks(to, limit),
    ),
    rawBlocks: method("Certified blocks in hex, for replay", { from: height }, ({ from }) => history.rawBlocks(from)),
    auction: method("An auction's terms, and each bid's chance, price and outcome", { height: latest }, ({ height }) =>
      history.auction(height),
    ),
    tx: method(
      "One transaction from the chain or the mempool, by its id or by its sender and nonce",
      { id: hashOrItsStart.optional(), sender: address.optional(), nonce: height.optional() },
      ({ id, sender, nonce }) => {
        if (id && sender === undefined && nonce === undefined) return transactions.withId(id);
        if (!id && sender && nonce !== undefined) return transactions.withNonce(sender, nonce);
        throw new InvalidInputError("invalid params: give an id, or else a sender and a nonce.");
      },
    ),
    journey: method(
      "One bid's chance, price and outcome in each auction that it has taken part in",
      { id: hashOrItsStart, from: height.default(0) },
      async ({ id, from }) => journeyView(chain, history, await transactions.withId(id), from),
    ),
    queue: method(
      "The standing bids, highest first",
      { limit: limit(0, 100, limits.MAX_COMMITMENTS_LISTED), offset: height.default(0) },
      ({ limit, offset }) => queueView(chain, history, offset, limit),
    ),
    account: method(
      "An account's balance and nonces, and the latest transfers that it sent and received",
      {
        address: addressOrShort,
        limit: limit(0, 10, limits.MAX_HISTORY_LISTED),
        receivedBefore: height.optional(),
        sentBefore: height.optional(),
      },
      async ({ address: given, limit, receivedBefore, sentBefore = Infinity }) => {
        const address = typeof given === "string" ? given : wholeAddress(chain, given.short);
        const account = accountView(chain, mempool, address, { limit, sentBefore });
        const packedBefore = Math.min(account.nonce, sentBefore);
        const packed = await sentBy(history, address, packedBefore, limit - account.transactions.length);
        const received = await receivedBy(history, address, limit, receivedBefore);
        return { ...account, transactions: [...account.transactions, ...packed], ...received };
      },
    ),
    activity: method(
      "An account's receipts from a block on, oldest first: its bids that ended, and the transfers that reached it",
      { address, from: height },
      ({ address, from }) => activityView(chain, history, address, Math.max(1, from)),
    ),
    balanceProof: method(
      "A Merkle proof of an account's funds, against the latest state root",
      { address },
      ({ address }) => balanceProof(chain, history, address),
    ),
    validators: method("Each validator's stake, standing, missed turns and slashes", {}, () =>
      validatorViews(chain, history),
    ),
    slashes: method(
      "The latest slashes up to a height, oldest first",
      { to: latest, limit: limit(1, limits.MAX_SLASHES_LISTED, limits.MAX_SLASHES_LISTED) },
      ({ to, limit }) => history.slashes(to, limit),
    ),
    supply: method("Where all the money is", {}, () => durably(supplyView(chain))),
    mempool: method(
      "The commitments that wait for a pack",
      { limit: limit(0, 100, limits.MAX_COMMITMENTS_LISTED) },
      ({ limit }) => mempoolView(chain, mempool, limit),
    ),
    peers: method("Each peer's id, address and height", {}, () => live?.peers() ?? []),
  };
}
