/** The seam between a replica and the engine that gets validators to agree on its blocks. */
import type {
  Ballot,
  Block,
  Certificate,
  Evidence,
  Execution,
  FinalBlock,
  Offence,
  Params,
  Signers,
  ValidatorSet,
  Vote,
} from "@softbid/chain";
import type { Hex } from "@softbid/crypto";
import type { Candidate } from "../application/application.ts";
import type { Progress } from "../sync/messages.ts";
import type { Clock, Verdict } from "../sync/ports.ts";
import type { Timers } from "../sync/timers.ts";

/** What a validator has signed at one height, and so must stand by after a restart. */
export interface Signed {
  /** Of the last round in which it signed. */
  readonly votes: readonly Vote[];
}

/** Signs for one height. It saves all that it signs, and never signs twice in one slot. */
export interface Signer {
  readonly index: number;
  /** With whatever the engine had it `remember`. */
  readonly record: Signed;
  canSign(slot: Pick<Ballot, "type" | "round">): boolean;
  vote(choice: Pick<Ballot, "type" | "round" | "value">): Vote | undefined;
  /** Call only if it `canSign` a proposal in this round. Nothing while statements or witnessed items are missing. */
  propose(round: number): (Candidate & { readonly vote: Vote }) | undefined;
  remember(fields: object): void;
}

/** All that an engine is given to decide one height. */
export interface Host<Message> extends Signers {
  readonly height: number;
  readonly parentHash: Hex;
  readonly params: Params;
  readonly validators: ValidatorSet;
  /** Absent on a follower. */
  readonly signer: Signer | undefined;
  readonly clock: Clock;
  /** They end with the height. */
  readonly timers: Timers;
  proposer(round: number): number;
  /** Whether a quorum's statements are in, without which nobody can propose. */
  isReady(): boolean;
  /** Whether its contents and its miner's signature match its header. */
  isIntact(block: Block): boolean;
  /** For a block that `isIntact`. It throws an `InvalidBlockError` unless the block may come next. */
  check(block: Block): Execution;
  /** A proposed block may bring statements that this node lacks. */
  learnFrom(block: Block): void;
  /** It leaves once everything that was signed before it is on disk. */
  broadcast(message: Message): void;
  /** For what leaves by another way than `broadcast`. */
  whenSaved(action: () => void): void;
  /** Nothing at the first height. Like `whenSaved`, it waits for the disk. */
  loadParentCertificate(loaded: (certificate?: Certificate) => void): void;
  foundEvidence(evidence: Evidence): void;
  /** For an offence whose proof only the engine can read. */
  accuse(offence: Offence): void;
  /** Accusations live only in memory, until they are punished or lapse. */
  hasOpenAccusations(): boolean;
  decided(final: FinalBlock): void;
}

/** An engine at work on one height. It keeps that height's messages. */
export interface HeightDriver<Message> {
  /** For this node's status. What is left out has not begun. */
  readonly progress: Partial<Progress>;
  /** Called whenever something has arrived. */
  advance(): void;
  /** Votes may still come after the decision, and show that their validator signed twice. */
  receive(message: Message): Verdict;
  /** What it holds that would help a peer which has got this far. */
  lackedBy(theirs: Progress): Message[];
}

export interface Engine<Message extends { readonly type: string }> {
  /** Another engine's messages are ignored. */
  readonly messageTypes: readonly Message["type"][];
  begin(host: Host<Message>): HeightDriver<Message>;
  /** For an engine that votes out of the replica's sight: why it cannot, with a remedy. */
  trouble?(): string | undefined;
  /** For such an engine too: whether it has kept up with the chain, and could vote as soon as this node joins. */
  isReadyToJoin?(): boolean;
}
