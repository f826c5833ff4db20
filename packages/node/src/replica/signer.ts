import type { Listing, Statement, ValidatorKeys } from "@softbid/chain";
import { type Ballot, minerBallot, signVote, type Vote } from "@softbid/chain";
import type { Candidate, Turn } from "../application/application.ts";
import type { Context } from "../sync/context.ts";
import type { SigningRecord } from "./ports.ts";

/** Signs for one height. It saves all that it signs, and never signs twice in one slot. */
export class Signer {
  readonly #context: Context;
  readonly #keys: ValidatorKeys;
  #record: SigningRecord;

  /** A validator that signed at a later height before it lost blocks gets no signer until it is back there. */
  static forNextHeight(context: Context, keys?: ValidatorKeys, saved?: SigningRecord): Signer | undefined {
    const height = context.chain.height + 1;
    if (!keys || (saved && saved.height > height)) return undefined;
    return new Signer(context, keys, saved?.height === height ? saved : { height, votes: [] });
  }

  private constructor(context: Context, keys: ValidatorKeys, record: SigningRecord) {
    this.#context = context;
    this.#keys = keys;
    this.#record = record;
  }

  get index(): number {
    return this.#keys.index;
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
    return this.#keep(signVote(this.#context.chain.rules, ballot, this.#keys.secretKey));
  }

  /** Call only if it `canSign` a proposal in this round. */
  propose(round: number, chooseBody: Turn["chooseBody"]): (Candidate & { vote: Vote }) | { missing: Listing } {
    const { app, clock } = this.#context;
    const drafted = app.draft({ round, timeMs: clock.nowMs(), secretKey: this.#keys.secretKey, chooseBody });
    if ("missing" in drafted) return drafted;
    const { header, signature } = drafted.block;
    return { ...drafted, vote: this.#keep({ ...minerBallot(header), signature }) };
  }

  testify(): Statement {
    if (this.#record.witness) return this.#record.witness.statement;
    const witness = this.#context.app.testify(this.#keys, this.#context.clock.nowMs());
    this.remember({ witness });
    return witness.statement;
  }

  remember(change: Partial<SigningRecord>): void {
    const record = { ...this.#record, ...change };
    this.#record = record;
    this.#context.outbox.save((saved) => this.#context.disk.saveSigning(record, saved));
  }

  #keep(vote: Vote): Vote {
    this.remember({ votes: [...this.#record.votes.filter(({ round }) => round === vote.round), vote] });
    return vote;
  }
}
