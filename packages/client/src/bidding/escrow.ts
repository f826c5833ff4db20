/** A wallet's side of escrow: it seals envelopes, and for a detached bid waits until a quorum holds them. */
import {
  type ChainIdentity,
  ENVELOPE,
  type HashedEnvelope,
  hasEscrow,
  isReceiptFrom,
  sealEnvelope,
  type ValidatorSet,
} from "@softbid/chain";
import { type Hex, toHex } from "@softbid/crypto";
import { signingKeyOf } from "../account.ts";
import { type NodeLink, type OpenBid, sleep, type WalletPorts } from "../ports.ts";
import type { Refusal } from "../refusal.ts";
import { firstAnswer, type ReadyNode } from "./nodes.ts";
import { readableBids } from "./stored.ts";
import type { Transfer } from "./transfer.ts";

/** Few enough that the first of a burst are protected within moments. */
const NETS_PER_CALL = 16;
const DETACHED_PER_CALL = 250;
/** The longest that commitments wait for their safety nets, as when a device asks its owner. */
const NET_PATIENCE_MS = 250;
const RECEIPT_PATIENCE_MS = 10_000;
const SEND_AGAIN_MS = 1000;
const POLL_MS = { first: 5, last: 200 };
/** From its pack to its receipt. */
const BLOCKS_TO_SETTLE = 2;

export const SET_CHANGING: Refusal = {
  reason: "set-changing",
  message:
    "the validators are changing, and the next ones could not reveal a detached bid. Nothing was sent. Wait until softbid status shows no key generation, or stay online to reveal.",
};

export interface Parcel {
  readonly bid: OpenBid;
  readonly from: Transfer["from"];
  onUnprotected(cause: string): void;
}

/** How a new bid is to be escrowed. It throws a `RangeError` if it must be, and the chain cannot. */
export function escrowOf(
  { genesis }: ChainIdentity,
  { members }: ValidatorSet,
  wanted: boolean | undefined,
  byDefault: OpenBid["escrow"],
): OpenBid["escrow"] {
  if (wanted && !hasEscrow(genesis)) {
    throw new RangeError(
      "this chain has no escrow, since its genesis gives the validators no encryption keys. Stay online to reveal, or start a new chain.",
    );
  }
  if (wanted !== undefined) return wanted ? "detached" : undefined;
  // A lone validator could read the bid, which only its sender may choose to allow.
  return byDefault === "net" && (!hasEscrow(genesis) || members.length === 1) ? undefined : byDefault;
}

/** For one batch of bids. */
export class Escrower {
  readonly #ports: WalletPorts;
  readonly #chain: ChainIdentity;
  readonly #validators: ValidatorSet;
  readonly #nodes: readonly NodeLink[];
  readonly #height: number;
  /** Nets that were refused for what should stop their commitments too. A block in between may have changed that. */
  readonly #doubted = new Map<Parcel, string>();
  #accepted = new Set<OpenBid>();

  constructor(ports: WalletPorts, chain: ChainIdentity, { node, status }: ReadyNode, validators: ValidatorSet) {
    this.#ports = ports;
    this.#chain = chain;
    this.#validators = validators;
    this.#nodes = [node, ...ports.nodes.filter((other) => other !== node)];
    this.#height = status.height;
  }

  /** Call before the commitments leave. It gives the error of each detached bid whose commitment must not. */
  async escrow(parcels: readonly Parcel[]): Promise<Map<OpenBid, Refusal | Error>> {
    const [detached, nets] = ["detached", "net"].map((kind) => parcels.filter(({ bid }) => bid.escrow === kind));
    const failures = new Map<OpenBid, Refusal | Error>();
    if (detached.length > 0) await this.#forgetSettled();
    while (detached.length > 0) {
      const some = detached.splice(0, DETACHED_PER_CALL);
      const outcomes = await this.#detach(some).catch((error: Error) => some.map(() => error));
      for (const [at, { bid }] of some.entries()) if (outcomes[at]) failures.set(bid, outcomes[at]);
      // The rest would each wait as long, for the same validators.
      const silence = outcomes.find((outcome) => outcome && "reason" in outcome && outcome.reason === "no-quorum");
      if (silence) for (const { bid } of detached.splice(0)) failures.set(bid, silence);
    }
    if (nets.length > 0) await this.#beginNets(nets);
    return failures;
  }

  /** Call with the bids whose commitments a node took. */
  noteAccepted(bids: readonly OpenBid[]): void {
    this.#accepted = new Set(bids);
    this.#warnOfDoubted();
  }

  #warnOfDoubted(): void {
    for (const [parcel, cause] of this.#doubted) {
      if (this.#accepted.has(parcel.bid) && this.#doubted.delete(parcel)) parcel.onUnprotected(cause);
    }
  }

  /** Nobody finishes a detached bid, so its record goes once it must have settled or expired. */
  async #forgetSettled(): Promise<void> {
    const { store } = this.#ports;
    const { genesisHash } = this.#chain;
    for (const { id, escrow, commitment } of readableBids(store, genesisHash)) {
      const lastHeight = commitment.expiry + commitment.patience + BLOCKS_TO_SETTLE;
      if (escrow === "detached" && lastHeight <= this.#height) await store.forgetBid(genesisHash, id);
    }
  }

  #seal({ bid, from }: Parcel): Promise<HashedEnvelope> {
    const { sign } = signingKeyOf(from, this.#ports);
    const sealable = { ...bid, isDetached: bid.escrow === "detached", sign };
    return sealEnvelope(this.#ports.escrowScheme, this.#chain.genesisHash, this.#validators.members, sealable);
  }

  /** Resolves once the first few are with a node. The rest follow their commitments. */
  #beginNets(parcels: Parcel[]): Promise<void> {
    return new Promise((resolve) => {
      const cancel = this.#ports.clock.after(NET_PATIENCE_MS, resolve);
      void this.#sendNets(parcels.splice(0, NETS_PER_CALL)).then(async () => {
        cancel();
        resolve();
        while (parcels.length > 0) await this.#sendNets(parcels.splice(0, NETS_PER_CALL));
      });
    });
  }

  /** It never rejects: a bid without its net is still a bid. */
  async #sendNets(parcels: readonly Parcel[]): Promise<void> {
    const sealed = new Map<HashedEnvelope, Parcel>();
    for (const parcel of parcels) {
      try {
        const isOpen = this.#ports.store.openBid(this.#chain.genesisHash, parcel.bid.id) !== undefined;
        if (isOpen) sealed.set(await this.#seal(parcel), parcel);
      } catch (error) {
        parcel.onUnprotected((error as Error).message);
      }
    }
    if (sealed.size === 0) return;
    const faults = await firstAnswer(this.#nodes, (node) => submit(node, [...sealed.keys()])).catch((error: Error) =>
      Array.from(sealed, () => error),
    );
    for (const [at, parcel] of [...sealed.values()].entries()) {
      const fault = faults[at];
      if (fault instanceof Error || (fault && isAboutEscrow(fault))) parcel.onUnprotected(fault.message);
      // A used nonce means that the commitment lost a race for it, or has been packed and revealed already.
      else if (fault && fault.reason !== "wrong-nonce") this.#doubted.set(parcel, fault.message);
    }
    this.#warnOfDoubted();
  }

  async #detach(parcels: readonly Parcel[]): Promise<(Refusal | null)[]> {
    const envelopes: HashedEnvelope[] = [];
    // One at a time, since a device signs that way.
    for (const parcel of parcels) envelopes.push(await this.#seal(parcel));
    return firstAnswer(this.#nodes, (node) => this.#awaitQuorums(node, envelopes));
  }

  /** The receipts are checked here, so that the wallet need not trust its node. */
  async #awaitQuorums(node: NodeLink, envelopes: readonly HashedEnvelope[]): Promise<(Refusal | null)[]> {
    const { clock } = this.#ports;
    const refusals = await submit(node, envelopes);
    const holders = new Map(
      envelopes.filter((_, at) => !refusals[at]).map((envelope) => [envelope, new Set<number>()]),
    );
    const deadlineMs = clock.nowMs() + RECEIPT_PATIENCE_MS;
    let sentAtMs = clock.nowMs();
    for (
      let pauseMs = POLL_MS.first;
      holders.size > 0 && clock.nowMs() < deadlineMs;
      pauseMs = Math.min(2 * pauseMs, POLL_MS.last)
    ) {
      await sleep(clock, pauseMs);
      const awaited = [...holders];
      const receipts = await node.call("escrowReceipts", { ids: awaited.map(([{ id }]) => id) });
      for (const [at, [envelope, signers]] of awaited.entries()) {
        for (const { validator, signature } of receipts[at]) {
          if (!signers.has(validator) && this.#isReceipt(envelope, validator, signature)) signers.add(validator);
        }
        if (signers.size >= this.#validators.quorum) holders.delete(envelope);
      }
      if (holders.size === 0 || clock.nowMs() < sentAtMs + SEND_AGAIN_MS) continue;
      await submit(node, [...holders.keys()]);
      sentAtMs = clock.nowMs();
    }
    return envelopes.map((envelope, at) => {
      const signers = holders.get(envelope);
      return signers ? this.#noQuorum(node, signers) : refusals[at];
    });
  }

  #isReceipt(envelope: HashedEnvelope, validator: number, signature: Hex): boolean {
    const member = this.#validators.member(validator);
    return member !== undefined && isReceiptFrom(this.#chain, envelope, member, signature);
  }

  #noQuorum({ url }: NodeLink, signers: ReadonlySet<number>): Refusal {
    const { members, quorum } = this.#validators;
    const silent = members.flatMap(({ index }) => (signers.has(index) ? [] : index));
    const message = `${quorum} of the ${members.length} validators must hold the envelope, and no receipt has come from ${silent.join(", ")}. The bid was not sent. Check that they are up and are peers of ${url}, or stay online to reveal.`;
    return { reason: "no-quorum", message };
  }
}

function submit(node: NodeLink, envelopes: readonly HashedEnvelope[]): Promise<(Refusal | null)[]> {
  return node.call("escrow", { envelopes: envelopes.map((envelope) => toHex(ENVELOPE.encode(envelope))) });
}

function isAboutEscrow({ reason }: Refusal): boolean {
  return ["bad-envelope", "escrow-full", "distant-expiry", "bad-signature"].includes(reason);
}
