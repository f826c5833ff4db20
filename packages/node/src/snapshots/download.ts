import { setTimeout as sleep } from "node:timers/promises";
import {
  blockHashOf,
  CERTIFIED_BLOCK,
  type Chain,
  checkOffer,
  checkPiece,
  checkSnapshotBlock,
  ensure,
  InvalidBlockError,
  offerEncodingOf,
  PIECE,
  type Rules,
  type Signers,
  type SnapshotOffer,
} from "@softbid/chain";
import type { Joining } from "@softbid/client/rpc";
import type { Hex } from "@softbid/crypto";
import type { StoredBlock, WholeSnapshot } from "../store/records.ts";
import type { PeerId } from "../sync/ports.ts";
import { ENCODED_BLOCK, QUESTION, type Question } from "./messages.ts";
import type { Staging } from "./staging.ts";

const PEERS_AT_ONCE = 8;
/** After the first sound offer, the wait for a newer one. */
const OFFERS_MS = 500;
const LOOK_MS = 25;
const RETRY_MS = 1000;
/** It doubles with each snapshot that could not be had, since the link may be slow. */
const FIRST_TIMEOUT_MS = 10_000;
const MAX_DOUBLINGS = 4;

export interface Sources {
  peers(): PeerId[];
  /** Nothing if the peer has no answer, is gone, or does not know the protocol. */
  ask(peer: PeerId, question: Uint8Array, signal: AbortSignal): Promise<Uint8Array | undefined>;
  drop(peer: PeerId, reason: string): void;
}

export interface DownloadOptions {
  readonly rules: Rules;
  readonly sources: Sources;
  readonly staging: Staging;
  readonly trust?: Hex;
  /** The node's chain as it is, which a snapshot must be ahead of by at least `leastGain` blocks. */
  readonly own: Chain;
  readonly leastGain: number;
  readonly signal: AbortSignal;
  onProgress(progress: Joining): void;
}

interface Offered {
  readonly peer: PeerId;
  readonly offer: SnapshotOffer;
  readonly signers: Signers;
}

interface Part {
  readonly hash: Hex;
  readonly question: Question;
  /** Throws if the bytes are false, and otherwise returns the parts that they name. */
  take(bytes: Uint8Array): Part[];
}

/** Fetches a whole snapshot from whichever peers will serve it, and checks each part as it comes. */
export class Download {
  readonly #options: DownloadOptions;
  readonly #letDowns = new Map<PeerId, number>();
  #failures = 0;

  constructor(options: DownloadOptions) {
    this.#options = options;
  }

  /** It tries until it has one, unless the node's own chain has moved on and none is ahead of it. The signal makes it reject. */
  async run(): Promise<WholeSnapshot | undefined> {
    const { sources, staging, trust, own, signal, onProgress } = this.#options;
    const startHeight = own.height;
    const waitFor = (waitingFor: string) => onProgress({ height: null, share: 0, waitingFor });
    let resumed = staging.readPlan()?.height;
    staging.writePlan({ trust, height: resumed });
    for (;;) {
      if (sources.peers().length === 0) waitFor("a peer. Start one, or check --peer");
      while (sources.peers().length === 0) await sleep(LOOK_MS, undefined, { signal });
      const best = await this.#bestOffer(resumed);
      if (best) {
        staging.writePlan({ trust, height: best.offer.header.height });
        const snapshot = await this.#fetch(best);
        if (snapshot) return best.offer.header.height > own.height ? snapshot : undefined;
        this.#letDown(best.peer);
        this.#failures++;
        resumed = undefined;
      } else if (own.height > startHeight) {
        return undefined;
      } else if (trust) {
        waitFor(`a peer that holds block ${trust}. Check --trust, or pin a more recent block`);
      } else {
        waitFor("a peer that has a snapshot to offer. If they run release 0.2, upgrade one, or pass --sync full");
      }
      await sleep(RETRY_MS, undefined, { signal });
    }
  }

  async #bestOffer(resumed: number | undefined): Promise<Offered | undefined> {
    const { rules, trust, own, leastGain } = this.#options;
    const offers: Offered[] = [];
    const round = new AbortController();
    const askFor = async (peer: PeerId) => {
      const bytes = await this.#ask(peer, { type: "offer", resumed, trust }, round.signal);
      const offered =
        bytes &&
        this.#checked(peer, () => {
          const offer = offerEncodingOf(rules.version).decode(bytes);
          if (offer.header.height < own.height + leastGain) return undefined;
          const signers = checkOffer(rules, offer, trust);
          ensure(signers.validatorsAt(own.height + 1).hash === own.validators.hash, "it is of another history");
          return { peer, offer, signers };
        });
      if (!offered) return this.#letDown(peer);
      if (offers.push(offered) === 1) setTimeout(() => round.abort(), OFFERS_MS).unref();
    };
    await Promise.all(this.#mostReliable().slice(0, PEERS_AT_ONCE).map(askFor));
    const rank = ({ offer: { header } }: Offered) => (header.height === resumed ? 2 ** 32 : header.height);
    return offers.sort((a, b) => this.#byReliability(a.peer, b.peer) || rank(b) - rank(a))[0];
  }

  async #fetch({ peer, offer, signers }: Offered): Promise<WholeSnapshot | undefined> {
    const { rules, staging } = this.#options;
    const { height } = offer.header;
    const pieces: Uint8Array[] = [];
    const blocks: StoredBlock[] = [];
    const blockCount = Math.min(height, offer.hasThirdBlock ? 3 : 2);
    const blockPart = (hash: Hex): Part => ({
      hash,
      question: { type: "block", hash },
      take(bytes) {
        const { block, result } = ENCODED_BLOCK.decode(bytes);
        const stored = { ...CERTIFIED_BLOCK.decode(block), result: rules.version.result.decode(result) };
        checkSnapshotBlock({ ...signers, rules }, hash, stored);
        return blocks.unshift(stored) < blockCount ? [blockPart(stored.block.header.parent)] : [];
      },
    });
    const piecePart = (root: Hex, index: number): Part => ({
      hash: root,
      question: { type: "piece", height, index, root },
      take(bytes) {
        checkPiece(offer, index, PIECE.decode(bytes));
        pieces[index] = bytes;
        return [];
      },
    });
    const parts = [blockPart(blockHashOf(offer.header)), ...offer.pieceRoots.map(piecePart)];
    staging.keepOnly(parts.map(({ hash }) => hash));
    const total = blockCount + offer.pieceRoots.length;
    const onTaken = (taken: number) => this.#options.onProgress({ height, share: taken / total, waitingFor: null });
    if (!(await this.#gather(parts, peer, onTaken))) return undefined;
    function* accounts() {
      for (const piece of pieces) yield* PIECE.decode(piece);
    }
    return { ledger: offer.ledger, setChanges: offer.setChanges, blocks, accounts: accounts() };
  }

  /** Each peer is asked for one part after another, until it fails. False if all have. */
  async #gather(parts: readonly Part[], offerer: PeerId, onTaken: (count: number) => void): Promise<boolean> {
    const { staging, signal } = this.#options;
    /** A part goes to the back when it is asked for. So in the end others are asked for what a slow peer sits on. */
    const missing = new Set(parts);
    const done = new AbortController();
    let taken = 0;
    const take = (part: Part, named: readonly Part[]) => {
      missing.delete(part);
      for (const next of named) missing.add(next);
      onTaken(++taken);
      if (missing.size === 0) done.abort();
    };
    for (const part of missing) {
      const staged = staging.read(part.hash);
      const named = staged && this.#checked(undefined, () => part.take(staged));
      if (!named) continue;
      take(part, named);
      await sleep(0, undefined, { signal });
    }
    onTaken(taken);

    const waiting = [...new Set([offerer, ...this.#mostReliable()])];
    const fetchFrom = async (peer: PeerId) => {
      while (!done.signal.aborted) {
        const [part] = missing;
        missing.delete(part);
        missing.add(part);
        const bytes = await this.#ask(peer, part.question, done.signal);
        if (!bytes) return;
        if (!missing.has(part)) continue;
        const named = this.#checked(peer, () => part.take(bytes));
        if (!named) return;
        staging.write(part.hash, bytes);
        take(part, named);
      }
    };
    const work = async () => {
      for (let peer = waiting.shift(); peer; peer = waiting.shift()) await fetchFrom(peer);
    };
    await Promise.all(Array.from({ length: PEERS_AT_ONCE }, work)).finally(() => done.abort());
    return missing.size === 0;
  }

  async #ask(peer: PeerId, question: Question, enough: AbortSignal): Promise<Uint8Array | undefined> {
    const { sources, signal } = this.#options;
    // Node 20 may collect an `AbortSignal.timeout` that only `any` refers to, and it would then never fire.
    const late = new AbortController();
    const timer = setTimeout(() => late.abort(), FIRST_TIMEOUT_MS * 2 ** Math.min(this.#failures, MAX_DOUBLINGS));
    const answer = await sources.ask(peer, QUESTION.encode(question), AbortSignal.any([signal, enough, late.signal]));
    clearTimeout(timer);
    signal.throwIfAborted();
    return answer;
  }

  /** Nothing if the check fails, and then whoever sent the bytes is dropped. */
  #checked<T>(sender: PeerId | undefined, check: () => T): T | undefined {
    try {
      return check();
    } catch (error) {
      const fault = error instanceof InvalidBlockError ? error.message : "it cannot be decoded";
      if (sender) this.#options.sources.drop(sender, `it served a false snapshot: ${fault}`);
      return undefined;
    }
  }

  #mostReliable(): PeerId[] {
    const peers = this.#options.sources.peers();
    return peers.sort((a, b) => this.#byReliability(a, b));
  }

  #byReliability(a: PeerId, b: PeerId): number {
    return (this.#letDowns.get(a) ?? 0) - (this.#letDowns.get(b) ?? 0);
  }

  #letDown(peer: PeerId): void {
    const connected = this.#options.sources.peers();
    for (const known of this.#letDowns.keys()) if (!connected.includes(known)) this.#letDowns.delete(known);
    this.#letDowns.set(peer, (this.#letDowns.get(peer) ?? 0) + 1);
  }
}
