import { type ChainIdentity, REVEAL } from "@softbid/chain";
import { toHex } from "@softbid/crypto";
import { ErrorCode, RpcError } from "../methods.ts";
import type { NodeLink, OpenBid } from "../ports.ts";
import { checkPackProof, type Packed, provePosition } from "../proof.ts";
import { type Refusal, RefusedError } from "../refusal.ts";
import type { StatusView, TransactionView } from "../views.ts";
import { explainDeath, findTransaction, senderOf, unlessNotFound, whyDead } from "./lookup.ts";

/** Where a bid stands on one node: seen there, never to be packed, or not known for now. */
export type Finding = { readonly seen: TransactionView } | { readonly dead: Refusal } | undefined;

/** Does what one bid needs on one node. Each step is safe to repeat. */
export class Errand {
  readonly #node: NodeLink;
  readonly #chain: ChainIdentity;
  readonly #bid: OpenBid;
  readonly #resend: (status: StatusView) => Promise<unknown>;
  #reveal: "due" | "just-answered" | "answered" = "due";

  constructor(node: NodeLink, chain: ChainIdentity, bid: OpenBid, resend: (status: StatusView) => Promise<unknown>) {
    this.#node = node;
    this.#chain = chain;
    this.#bid = bid;
    this.#resend = resend;
  }

  /** It takes two calls, both of a kind that a busy node answers first. */
  async revealIfDue(): Promise<void> {
    if (this.#reveal === "due") await this.#revealIfPacked();
    else this.#reveal = "answered";
  }

  async look(status: StatusView): Promise<Finding> {
    const seen = await findTransaction(this.#node, this.#bid.id);
    if (!seen || seen.status === "pending") this.#reveal = "due";
    // A node that has restarted has lost the reveal.
    if (seen?.status === "sealed" && this.#reveal !== "just-answered") await this.#revealIfPacked();
    return seen ? { seen } : this.#recover(status);
  }

  async #revealIfPacked(): Promise<void> {
    const { id, earliestPack } = this.#bid;
    const proof = await unlessNotFound(this.#node.call("proof", { id }));
    if (!proof) return;
    // A node that could talk us into revealing early would see the bid while it can still change the pack.
    const packed = await checkPackProof(this.#node, this.#chain, id, proof, earliestPack);
    let refusal = await this.#send(packed);
    if (refusal?.reason === "bad-reveal") {
      refusal = await this.#send(await provePosition(this.#node, this.#chain, id, packed));
    }
    if (refusal?.reason === "too-early") throw new RpcError(ErrorCode.unavailable, refusal.message);
    if (refusal && refusal.reason !== "too-late") {
      const message = `the node at ${this.#node.url} refused a sound reveal (${refusal.reason}). Resume through another node at once.`;
      throw new RefusedError({ ...refusal, message });
    }
    this.#reveal = "just-answered";
  }

  async #send({ height, position }: Packed): Promise<Refusal | null> {
    const reveals = [toHex(REVEAL.encode({ position, ...this.#bid.opening }))];
    return (await this.#node.call("reveal", { auction: height, reveals }))[0];
  }

  async #recover(status: StatusView): Promise<Finding> {
    await this.#resend(status);
    const account = await senderOf(this.#node, this.#bid);
    const seen = await findTransaction(this.#node, this.#bid.id);
    if (seen) return { seen };
    const dead = whyDead(this.#bid, account, status);
    return dead && { dead: await explainDeath(this.#node, this.#bid, dead, account) };
  }
}
