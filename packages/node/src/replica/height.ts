import { decodeCertifiedBlock, type Evidence, type FinalBlock, isIntact } from "@softbid/chain";
import type { Engine, HeightDriver, Host } from "../engines/engine.ts";
import type { BidExchange } from "../sync/bid-exchange.ts";
import type { Context } from "../sync/context.ts";
import { NO_PROGRESS, type Status } from "../sync/messages.ts";
import { StatementInbox } from "../sync/statement-inbox.ts";
import { Timers } from "../sync/timers.ts";
import { WitnessClock } from "../sync/witness.ts";
import type { EngineMessage, Message } from "./messages.ts";
import { Repair } from "./repair.ts";
import type { HeightSigner } from "./signer.ts";
import type { Strategy } from "./strategy.ts";

export interface HeightParts {
  readonly engine: Engine<EngineMessage>;
  readonly signer: HeightSigner | undefined;
  readonly strategy: Strategy;
  readonly bids: BidExchange;
  foundEvidence(evidence: Evidence): void;
  decided(final: FinalBlock): void;
}

function hostOf(context: Context<Message>, parts: HeightParts, timers: Timers): Host<EngineMessage> {
  const { app, chain, mempool, clock, outbox, disk } = context;
  const { rules, height: parentHeight } = chain;
  return {
    height: parentHeight + 1,
    parentHash: chain.state.hash,
    genesisHash: rules.genesisHash,
    signatures: rules.signatures,
    params: rules.params,
    validators: chain.validators,
    validatorsAt: (height) => chain.validatorsAt(height),
    signer: parts.signer,
    clock,
    timers,
    proposer: (round) => chain.proposer(round),
    isReady: () => app.canDraft,
    isIntact: (block) => isIntact(chain, block),
    check: (block) => app.check(block),
    // A bad statement makes the block invalid, which is the miner's fault and not that of the peer who sent it.
    learnFrom: ({ statements }) => mempool.receiveStatements(statements),
    broadcast(message) {
      outbox.broadcast(message);
      if (message.type !== "vote") return;
      for (const vote of parts.strategy.extraVotes(message.vote, chain)) outbox.broadcast({ type: "vote", vote });
    },
    whenSaved: (action) => outbox.whenSaved(action),
    loadParentCertificate: (loaded) =>
      outbox.whenSaved(() => {
        if (parentHeight === 0) loaded();
        else disk.loadBlocks(parentHeight, ([parent]) => loaded(decodeCertifiedBlock(parent).certificate));
      }),
    foundEvidence: parts.foundEvidence,
    accuse: (offence) => app.accusations.add(offence),
    hasOpenAccusations: () => app.accusations.size > 0,
    decided: parts.decided,
  };
}

/** Everything that lives for one height, from the wait for its statement to its decision. */
export class Height {
  readonly driver: HeightDriver<EngineMessage>;
  readonly repair: Repair;
  readonly inbox: StatementInbox;
  readonly beganAtMs: number;
  readonly #context: Context<Message>;
  readonly #parts: HeightParts;
  readonly #timers: Timers;
  readonly #witnessClock: WitnessClock;

  constructor(context: Context<Message>, parts: HeightParts) {
    const timers = new Timers(context.clock);
    const testimony = parts.signer?.record.witness;
    if (testimony) context.mempool.standBy(testimony);
    this.driver = parts.engine.begin(hostOf(context, parts, timers));
    this.repair = new Repair(context);
    this.inbox = new StatementInbox(context, timers, () => this.advance());
    this.beganAtMs = context.elapsedMs();
    this.#context = context;
    this.#parts = parts;
    this.#timers = timers;
    this.#witnessClock = new WitnessClock(context, timers, () => this.advance());
  }

  get hasSigner(): boolean {
    return this.#parts.signer !== undefined;
  }

  get status(): Status {
    const { chain, mempool } = this.#context;
    return {
      height: chain.height + 1,
      statements: [...mempool.statements.keys()],
      ...NO_PROGRESS,
      ...this.driver.progress,
    };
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

  #testify(signer: HeightSigner): void {
    const { outbox, peers, pace } = this.#context;
    // Gossip could lose the race with this statement, and a block that was asked for must hold all that came before.
    if (pace.manual) this.#parts.bids.shareAll([...peers.keys()]);
    outbox.broadcast({ type: "statement", statement: signer.testify() });
  }
}
