import type { ChainIdentity } from "@softbid/chain";
import { Follower } from "../follow.ts";
import type { NodeLink, OpenBid, WalletPorts } from "../ports.ts";
import type { StatusView, TransactionView } from "../views.ts";
import { Errand, type Finding } from "./errand.ts";
import { wasReverted } from "./lookup.ts";
import { isBehind } from "./nodes.ts";
import { replacedIds } from "./stored.ts";
import { submitBids } from "./submit.ts";

/** How long the first node may take to answer before another is believed. */
const SILENCE_MS = 2000;

export type Verdict = NonNullable<Finding>;

/** Follows bids on every node at once, so that a reveal never waits for one that has died or hangs. */
export class Tracker {
  readonly #ports: WalletPorts;
  readonly #followed = new Map<OpenBid, string>();
  readonly #resending = new Map<NodeLink, Promise<unknown>>();

  constructor(ports: WalletPorts) {
    this.#ports = ports;
  }

  /** Without its opening, a transaction is only watched. Rejects with the first node's error once all have failed. */
  async track(
    chain: ChainIdentity,
    bid: OpenBid | string,
    onSeen: (transaction: TransactionView) => void,
  ): Promise<Verdict> {
    const { nodes, clock, store } = this.#ports;
    const { genesisHash } = chain;
    const contact = { atMs: clock.nowMs() };
    const followers: Follower[] = [];
    const follow = async (node: NodeLink): Promise<Verdict> => {
      const { first, look } = this.#stepsOn(node, chain, bid);
      const follower = new Follower(node, clock, { genesisHash, contact, first });
      followers.push(follower);
      try {
        while (!follower.isClosed) {
          const found = await follower.next(look);
          if (!found || follower.isClosed) continue;
          if ("seen" in found && !found.seen.settled) onSeen(found.seen);
          else if (node === nodes[0] || followers[0].isClosed || !(await this.#isWorking(nodes[0]))) return found;
        }
        throw new Error("another node has given the verdict");
      } finally {
        follower.close();
      }
    };
    if (typeof bid !== "string") this.#followed.set(bid, genesisHash);
    try {
      return await Promise.any(nodes.map(follow));
    } catch (failures) {
      throw (failures as AggregateError).errors[0];
    } finally {
      for (const follower of followers) follower.close();
      if (typeof bid !== "string" && this.#followed.delete(bid)) store.releaseBid?.(genesisHash, bid.id);
    }
  }

  #stepsOn(node: NodeLink, chain: ChainIdentity, bid: OpenBid | string) {
    if (typeof bid === "string") return { look: async () => ({ seen: await node.call("tx", { id: bid }) }) };
    const resend = (status: StatusView) => this.#resendAll(node, status);
    const errand = new Errand(node, chain, bid, resend);
    const look = (status: StatusView): Promise<Finding> => {
      this.#ports.store.claimBid?.(chain.genesisHash, bid);
      return errand.look(status);
    };
    return { first: () => errand.revealIfDue(), look };
  }

  #isWorking(node: NodeLink): Promise<boolean> {
    return new Promise((resolve) => {
      const cancel = this.#ports.clock.after(SILENCE_MS, () => resolve(false));
      const isWell = (status: StatusView) => status.halted === null && !isBehind(status);
      node
        .call("status")
        .then(isWell, () => false)
        .then(resolve)
        .finally(cancel);
    });
  }

  /** A node that has restarted has lost them all, and takes each sender's nonces only in order. */
  #resendAll(node: NodeLink, status: StatusView): Promise<unknown> {
    const underWay = this.#resending.get(node);
    if (underWay) return underWay;
    const onChain = [...this.#followed].flatMap(([bid, chain]) => (chain === status.genesisHash ? [bid] : []));
    const replaced = replacedIds(onChain);
    const bids = onChain.filter((bid) => !replaced.has(bid.id) && !wasReverted(bid, status));
    bids.sort((a, b) => a.commitment.nonce - b.commitment.nonce);
    const resending = submitBids(node, bids).finally(() => this.#resending.delete(node));
    this.#resending.set(node, resending);
    return resending;
  }
}
