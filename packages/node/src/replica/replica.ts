import type { Chain, Evidence, FinalBlock } from "@softbid/chain";
import { Application } from "../application/application.ts";
import { type OwnKeys, Seat } from "../application/seat.ts";
import { BUILT_IN } from "../engines/builtin/driver.ts";
import type { Engine } from "../engines/engine.ts";
import { Escrow } from "../escrow/escrow.ts";
import type { Mempool } from "../mempool/mempool.ts";
import { ActExchange } from "../sync/act-exchange.ts";
import { BidExchange } from "../sync/bid-exchange.ts";
import { CatchUp } from "../sync/catch-up.ts";
import type { Context, Peers } from "../sync/context.ts";
import { Lateness } from "../sync/lateness.ts";
import type { Status } from "../sync/messages.ts";
import { Outbox } from "../sync/outbox.ts";
import { type Pace, steadyPace } from "../sync/pace.ts";
import { Reminders } from "../sync/reminders.ts";
import { stopwatch } from "../sync/stopwatch.ts";
import { Timers } from "../sync/timers.ts";
import { EarlyMessages, MAX_HEIGHTS_EARLY } from "./early-messages.ts";
import { Height } from "./height.ts";
import { KeyMaker } from "./key-maker.ts";
import { type EngineMessage, heightOf, type Message } from "./messages.ts";
import type { Delivery, Disk, Keyring, PeerId, Ports, SigningRecord, Verdict } from "./ports.ts";
import { HeightSigner } from "./signer.ts";
import { HONEST, type Strategy } from "./strategy.ts";
import { Turnout } from "./turnout.ts";

const TICK_MS = 250;
/** These outlive the height at which they were sent. */
const LASTING: readonly Message["type"][] = ["commitments", "envelopes", "act"];

export interface ReplicaOptions {
  readonly chain: Chain;
  readonly ports: Ports;
  /** It signs while the set has these keys. Otherwise it follows the chain. */
  readonly keys?: OwnKeys;
  readonly saved?: SigningRecord;
  /** With this, it signs nothing for a block or a key generation, though it still works out its shares. */
  readonly whySilent?: () => string;
  readonly strategy?: Strategy;
  readonly pace?: Pace;
  readonly engine?: Engine<EngineMessage>;
  readonly mempoolCapacity?: number;
  readonly envelopeCapacity?: number;
  /** Called for each block in turn, once it is on disk. */
  readonly onBlock?: (final: FinalBlock) => void;
}

/** An engine around an application: a whole node but for its I/O. It is synchronous and deterministic: the same inputs give the same outputs. */
export class Replica {
  readonly app: Application;
  readonly chain: Chain;
  readonly mempool: Mempool;
  readonly seat: Seat;
  readonly bids: BidExchange;
  readonly acts: ActExchange;
  readonly escrow: Escrow | undefined;
  readonly pace: Pace;
  readonly lateness: Lateness;
  readonly catchUp: CatchUp;
  readonly peers: Peers = new Map();
  readonly #options: ReplicaOptions;
  readonly #strategy: Strategy;
  readonly #engine: Engine<EngineMessage>;
  readonly #context: Context<Message, Disk>;
  readonly #timers: Timers;
  readonly #turnout: Turnout;
  readonly #keyMaker: KeyMaker | undefined;
  readonly #reminders = new Reminders();
  readonly #early = new EarlyMessages();
  /** Peers that have not been at our height since they connected, and so may lack what we hold. */
  readonly #newcomers = new Set<PeerId>();
  #height: Height;
  /** A double-signer's second vote may come after the block that it tried to stop. */
  #decided: Height | undefined;

  constructor(options: ReplicaOptions) {
    const { chain, ports } = options;
    this.chain = chain;
    this.app = new Application(chain, options.mempoolCapacity);
    this.mempool = this.app.mempool;
    this.pace = options.pace ?? steadyPace(chain.rules.params.blockTimeMs);
    this.seat = new Seat(chain, options.keys, ports.keyring?.saved);
    this.lateness = new Lateness(this.seat);
    this.#turnout = new Turnout(chain);
    this.#options = options;
    this.#strategy = options.whySilent ? { ...HONEST, chooseAct: () => undefined } : (options.strategy ?? HONEST);
    this.#engine = options.engine ?? BUILT_IN;
    this.#context = {
      ...ports,
      app: this.app,
      chain,
      mempool: this.mempool,
      pace: this.pace,
      outbox: new Outbox(ports.network, this.peers),
      peers: this.peers,
      elapsedMs: stopwatch(ports.clock),
    };
    this.#timers = new Timers(ports.clock);
    this.bids = new BidExchange(this.#context, this.#timers, () => this.wake());
    this.acts = new ActExchange(this.#context);
    this.#keyMaker = ports.keyring && this.#keyMakerOn(ports.keyring);
    this.catchUp = new CatchUp(this.#context, this.#timers, (final) => this.#commit(final));
    this.#height = this.#nextHeight();
    const shared = { context: this.#context, timers: this.#timers, bids: this.bids };
    this.escrow =
      ports.vault && new Escrow({ ...shared, vault: ports.vault, seat: this.seat, capacity: options.envelopeCapacity });
  }

  get status(): Status {
    return this.#height.status;
  }

  /** How long the next block has been awaited. */
  get waitedMs(): number {
    return this.#context.elapsedMs() - this.#height.beganAtMs;
  }

  /** How old the last block was when this replica took it, or when it started. */
  get headDelayMs(): number {
    return this.#context.clock.nowMs() - this.waitedMs - this.chain.state.timeMs;
  }

  /** Why this validator's vote does not count, with a remedy. */
  get trouble(): string | undefined {
    if (this.#options.whySilent) return this.#options.whySilent();
    return this.seat.trouble ?? (this.#engine.trouble ? this.#engine.trouble() : this.#turnout.trouble());
  }

  /** Whether its engine is near enough to the chain to join the set. */
  get isEngineReady(): boolean {
    return this.#engine.isReadyToJoin?.() ?? true;
  }

  start(): void {
    this.#height.start();
    this.escrow?.opener.start();
    this.#keyMaker?.start();
    this.#tick();
  }

  stop(): void {
    this.#timers.close();
    this.#height.close();
    this.escrow?.opener.close();
  }

  /** Call after changing the pace. */
  wake(): void {
    this.escrow?.opener.advance();
    this.#height.advance();
  }

  peerUp(peer: PeerId): void {
    this.peers.set(peer, undefined);
    this.#newcomers.add(peer);
    this.catchUp.sendToBack(peer);
    this.#context.outbox.send([peer], { type: "status", status: this.status });
  }

  peerDown(peer: PeerId): void {
    this.peers.delete(peer);
    this.#newcomers.delete(peer);
    this.#early.forget(peer);
    this.catchUp.forget(peer);
    this.bids.forget(peer);
    this.escrow?.forget(peer);
    this.#height.repair.forget(peer);
  }

  /** The verdict on an early message or a statement may come later, or never. */
  receive(delivery: Delivery): void {
    const { peer, message } = delivery;
    if (this.#timers.closed || !this.peers.has(peer)) return;
    const heightsEarly = (heightOf(message) ?? this.chain.height + 1) - (this.chain.height + 1);
    if (heightsEarly > 0 && heightsEarly <= MAX_HEIGHTS_EARLY && this.#early.keep(delivery)) return;

    const isTimely = heightsEarly === 0 || (heightsEarly < 0 && LASTING.includes(message.type));
    const { inbox } = this.#height;
    if (isTimely && message.type === "statement" && inbox.isWorthUsing) {
      inbox.add(message.statement, (verdict) => this.#judge(delivery, verdict));
      this.wake();
      return;
    }

    const verdict = isTimely ? this.#handle(delivery) : this.#handleUntimely(message, heightsEarly);
    this.#judge(delivery, verdict);
    if (verdict === "accept") this.wake();
  }

  #judge({ peer, message, judged }: Delivery, verdict: Verdict): void {
    judged?.(verdict);
    if (verdict === "reject") this.#context.network.drop(peer, `it sent an invalid ${message.type} message`);
  }

  #handle({ peer, message, judged }: Delivery): Verdict {
    const route = judged ? "gossip" : "direct";
    switch (message.type) {
      case "commitments":
        return this.mempool.receiveCommitments(message.commitments, route);
      case "reveals":
        return this.mempool.receiveReveals(message.reveals, route);
      case "envelopes":
      case "receipts":
      case "pieces":
        return this.escrow?.receive(peer, message, route) ?? "ignore";
      case "want":
        return this.bids.answer(peer, message.listing);
      case "statement":
        return this.mempool.receiveStatement(message.statement);
      case "evidence":
        return this.#receiveEvidence(message.evidence);
      case "act":
        return this.mempool.acts.receive(message.act);
      case "status":
        this.#receiveStatus(peer, message.status);
        return "ignore";
      case "get-blocks":
        this.catchUp.serve(peer, message.from);
        return "ignore";
      case "blocks":
        this.catchUp.receive(peer, message);
        return "ignore";
      default:
        if (this.catchUp.isPinned) return "ignore";
        return this.#engine.messageTypes.includes(message.type) ? this.#height.driver.receive(message) : "ignore";
    }
  }

  #handleUntimely(message: Message, heightsEarly: number): Verdict {
    if (message.type !== "vote" || heightsEarly !== -1 || !this.#decided) return "ignore";
    return this.#decided.driver.receive(message);
  }

  #receiveEvidence(evidence: Evidence): Verdict {
    const verdict = this.mempool.receiveEvidence(evidence);
    if (verdict === "accept") this.#context.outbox.broadcast({ type: "evidence", evidence });
    return verdict;
  }

  #receiveStatus(peer: PeerId, status: Status): void {
    this.peers.set(peer, status);
    if (status.height === this.chain.height + 1) {
      if (this.#newcomers.delete(peer)) {
        this.bids.shareAll([peer]);
        this.acts.shareWith(peer);
        this.escrow?.opener.shareWith(peer);
      }
      this.#height.repair.help(peer, status, this.#height.driver.lackedBy(status));
    }
    this.catchUp.check();
  }

  #commit(final: FinalBlock): void {
    const { outbox, disk } = this.#context;
    this.#height.close();
    this.bids.closeHeight();
    const [signer, { blockTimeMs }] = [this.seat.keys?.index, this.chain.rules.params];
    this.app.apply(final);
    if (this.chain.rules.params.blockTimeMs !== blockTimeMs)
      this.pace.setBlockTime?.(this.chain.rules.params.blockTimeMs);
    this.#keyMaker?.advance();
    this.escrow?.advance();
    this.#turnout.see(final, this.#context.clock.nowMs(), signer);
    this.lateness.note(this.chain, final.block, this.#context.clock.nowMs(), this.pace.blockTimeMs);
    const height = this.#nextHeight();
    this.#decided = this.#height;
    this.#height = height;
    outbox.save((saved) => disk.saveBlock(final, saved));
    outbox.whenSaved(() => {
      this.#options.onBlock?.(final);
      if (height !== this.#height || this.#timers.closed) return;
      height.start();
      this.escrow?.opener.start();
      this.#strategy.afterBlock(this.chain, this.bids);
      outbox.broadcast({ type: "status", status: this.status });
      this.acts.resendAfter(final.block);
    });
    for (const delivery of this.#early.takeAll()) this.receive(delivery);
  }

  #keyMakerOn(keyring: Keyring): KeyMaker {
    return new KeyMaker({
      context: this.#context,
      timers: this.#timers,
      seat: this.seat,
      keyring,
      acts: this.acts,
      strategy: this.#strategy,
      isEngineReady: () => this.isEngineReady,
      onShare: () => this.#takeSeat(),
    });
  }

  /** A node that replays the chain may work out its share only once it is at a height that cannot go on without it. */
  #takeSeat(): void {
    if (this.#height.hasSigner || !this.seat.keys || this.#timers.closed) return;
    this.#height.close();
    const height = this.#nextHeight();
    this.#height = height;
    this.#context.outbox.whenSaved(() => height.start());
  }

  #nextHeight(): Height {
    const { saved, whySilent } = this.#options;
    const keys = whySilent ? undefined : this.seat.keys;
    const { chooseBody } = this.#strategy;
    const fetch = this.bids.fetch.bind(this.bids);
    return new Height(this.#context, {
      engine: this.#engine,
      signer: keys && HeightSigner.forNextHeight(this.#context, { keys, chooseBody, fetch }, saved),
      strategy: this.#strategy,
      bids: this.bids,
      foundEvidence: (evidence) => this.#receiveEvidence(evidence),
      decided: (final) => this.#commit(final),
    });
  }

  #tick(): void {
    this.#timers.after(TICK_MS, () => this.#tick());
    const { status } = this;
    this.#context.outbox.send(this.#reminders.due(status, this.peers), { type: "status", status });
    this.catchUp.check();
    this.#keyMaker?.advance();
    this.wake();
  }
}
