import type { Evidence, FinalBlock } from "@softbid/chain";
import { HeightLog } from "../engines/builtin/height-log.ts";
import type { Engine, HeightDriver } from "../engines/engine.ts";
import type { BidExchange } from "../sync/bid-exchange.ts";
import type { Context } from "../sync/context.ts";
import { StatementInbox } from "../sync/statement-inbox.ts";
import { Timers } from "../sync/timers.ts";
import { WitnessClock } from "../sync/witness.ts";
import type { Status } from "./messages.ts";
import { Repair } from "./repair.ts";
import type { Signer } from "./signer.ts";
import type { Strategy } from "./strategy.ts";

export interface HeightParts {
  readonly engine: Engine;
  readonly signer: Signer | undefined;
  readonly strategy: Strategy;
  readonly bids: BidExchange;
  foundEvidence(evidence: Evidence): void;
  decided(final: FinalBlock): void;
}

/** Everything that lives for one height, from the wait for its statement to its decision. */
export class Height {
  readonly log: HeightLog;
  readonly driver: HeightDriver;
  readonly repair: Repair;
  readonly inbox: StatementInbox;
  readonly beganAtMs: number;
  readonly #context: Context;
  readonly #parts: HeightParts;
  readonly #timers: Timers;
  readonly #witnessClock: WitnessClock;

  constructor(context: Context, parts: HeightParts) {
    const { signer, strategy, bids, decided } = parts;
    const timers = new Timers(context.clock);
    this.log = new HeightLog(context, parts.foundEvidence);
    if (signer) this.log.restore(signer.record);
    const fetch = bids.fetch.bind(bids);
    this.driver = parts.engine(context, { log: this.log, timers, signer, strategy, fetch, decided });
    this.repair = new Repair(context, this.log);
    this.inbox = new StatementInbox(context, timers, () => this.advance());
    this.beganAtMs = context.elapsedMs();
    this.#context = context;
    this.#parts = parts;
    this.#timers = timers;
    this.#witnessClock = new WitnessClock(context, timers, () => this.advance());
  }

  get status(): Status {
    return this.repair.status(this.driver.state);
  }

  /** Call once the last block is on disk, since only then do its bidders hear of it. */
  start(): void {
    if (this.#parts.signer) this.#witnessClock.start();
  }

  advance(): void {
    if (this.#timers.closed) return;
    const { signer } = this.#parts;
    if (signer && this.#witnessClock.isDue()) this.#testify(signer);
    this.inbox.checkIfDue();
    this.driver.advance();
  }

  close(): void {
    this.#timers.close();
  }

  #testify(signer: Signer): void {
    const { outbox, peers, pace } = this.#context;
    // Gossip could lose the race with this statement, and a block that was asked for must hold all that came before.
    if (pace.manual) this.#parts.bids.shareAll([...peers.keys()]);
    outbox.broadcast({ type: "statement", statement: signer.testify() });
  }
}
