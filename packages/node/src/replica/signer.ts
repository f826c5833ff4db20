import {
  type Ballot,
  type Listing,
  minerBallot,
  type Statement,
  signVote,
  type ValidatorKeys,
  type Vote,
} from "@softbid/chain";
import type { Candidate, Turn } from "../application/application.ts";
import type { Signer } from "../engines/engine.ts";
import type { Context } from "../sync/context.ts";
import type { Message } from "./messages.ts";
import type { Disk, SigningRecord } from "./ports.ts";

interface Miner extends Pick<Turn, "chooseBody"> {
  readonly keys: ValidatorKeys;
  fetch(missing: Listing): void;
}

/** Signs a height's statement for the replica, and its proposals and votes for the engine. */
export class HeightSigner implements Signer {
  readonly #context: Context<Message, Disk>;
  readonly #miner: Miner;
  #record: SigningRecord;

  /** A validator that signed at a later height before it lost blocks gets no signer until it is back there. */
  static forNextHeight(context: Context<Message, Disk>, miner: Miner, saved?: SigningRecord): HeightSigner | undefined {
    const height = context.chain.height + 1;
    if (saved && saved.height > height) return undefined;
    return new HeightSigner(context, miner, saved?.height === height ? saved : { height, votes: [] });
  }

  private constructor(context: Context<Message, Disk>, miner: Miner, record: SigningRecord) {
    this.#context = context;
    this.#miner = miner;
    this.#record = record;
  }

  get index(): number {
    return this.#miner.keys.index;
  }

  get record(): SigningRecord {
    return this.#record;
  }

  canSign({ type, round }: Pick<Ballot, "type" | "round">): boolean {
    return this.#record.votes.every((vote) => vote.round < round || (vote.round === round && vote.type !== type));
  }

  vote(choice: Pick<Ballot, "type" | "round" | "value">): Vote | undefined {
    if (!this.canSign(choice)) return undefined;
    const ballot = { ...choice, height: this.#record.height, validator: this.index };
    return this.#keep(signVote(this.#context.chain.rules, ballot, this.#miner.keys.secretKey));
  }

  propose(round: number): (Candidate & { vote: Vote }) | undefined {
    const { app, clock } = this.#context;
    const { keys, chooseBody, fetch } = this.#miner;
    if (!app.canDraft) return undefined;
    const drafted = app.draft({ round, timeMs: clock.nowMs(), secretKey: keys.secretKey, chooseBody });
    if ("missing" in drafted) return void fetch(drafted.missing);
    const { header, signature } = drafted.block;
    return { ...drafted, vote: this.#keep({ ...minerBallot(header), signature }) };
  }

  testify(): Statement {
    if (this.#record.witness) return this.#record.witness.statement;
    const witness = this.#context.app.testify(this.#miner.keys, this.#context.clock.nowMs());
    this.remember({ witness });
    return witness.statement;
  }

  remember(fields: Partial<SigningRecord>): void {
    const record = { ...this.#record, ...fields };
    this.#record = record;
    this.#context.outbox.save((saved) => this.#context.disk.saveSigning(record, saved));
  }

  #keep(vote: Vote): Vote {
    this.remember({ votes: [...this.#record.votes.filter(({ round }) => round === vote.round), vote] });
    return vote;
  }
}
