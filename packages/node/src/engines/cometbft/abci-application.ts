/** Softbid as an ABCI 2.0 application. A numbered requirement is from the specification's "Requirements for the Application". */

import type { Governance, Params } from "@softbid/chain";
import { blockHashOf, type Certificate, certifies, ensure, InvalidBlockError } from "@softbid/chain";
import type { Hex } from "@softbid/crypto";
import type { Candidate } from "../../application/application.ts";
import type { Engine, Host } from "../engine.ts";
import type { PowerUpdate } from "./members.ts";
import { type Endorsement, type Endorser, OrderedHeight } from "./ordered-height.ts";
import { PAYLOAD, type Payload } from "./payload.ts";
import { proposerPatienceMs } from "./timing.ts";

/** After a restart, CometBFT replays about this many blocks. */
const CHECKPOINT_BLOCKS = 32;

/** Where the chain stood after one of CometBFT's blocks. */
export interface Position {
  readonly engineHeight: number;
  readonly height: number;
  /** The state root, or at first the genesis hash. */
  readonly appHash: Hex;
  /** CometBFT changes its set a block later than the chain, so its next block, which the old set signs, must be empty. */
  readonly isHandingOver?: boolean;
}

export interface EngineBlock {
  readonly engineHeight: number;
  readonly timeMs: number;
  readonly txs: readonly Uint8Array[];
  /** A validator's index, as in `misbehaviour`. */
  readonly proposer: number;
  readonly misbehaviour: readonly { readonly validator: number; readonly engineHeight: number }[];
}

interface Parts {
  /** Only while this node is in the set. */
  readonly keys: Endorser | undefined;
  readonly genesisParams?: Params;
  /** Of the state after that block, or else of the chain's own, which is later. */
  updatesAfter(height: number, governance?: Governance): PowerUpdate[];
  /** It must not be ahead of the stored chain. */
  readonly checkpoint: Position;
  saveCheckpoint(position: Position): void;
  /** How many of its own blocks CometBFT is to keep. By default, all. */
  readonly keepBlocks?: number;
  /** A block is not new if CometBFT is replaying it after a restart. */
  onCommit(isNew: boolean): void;
}

/** CometBFT is deciding anew what the chain has long had, and would go on with empty blocks for good. */
export class LostBlocksError extends Error {}

export class AbciApplication {
  readonly #parts: Parts;
  #open!: OrderedHeight;
  #committed!: Position;
  #finalized!: Position;
  #checkpointHeight!: number;
  #highestCommit: number;
  /** When it first passed a turn because the chain had the block after this height already. */
  #behind: { readonly height: number; readonly sinceMs: number } | undefined;
  /** The last payload that passed, which is most often the one that gets decided. */
  #checked: { readonly bytes: Uint8Array; readonly candidate: Candidate } | undefined;
  #waiting: { retry(): void; giveUp(): void } | undefined;

  constructor(parts: Parts) {
    this.#parts = parts;
    this.#highestCommit = parts.checkpoint.engineHeight;
    this.replayFrom(parts.checkpoint);
  }

  readonly engine: Engine<Endorsement> = {
    messageTypes: ["vote"],
    begin: (host) => {
      this.#open = new OrderedHeight(host, () => this.#waiting?.retry());
      return this.#open;
    },
  };

  /** That of the chain's last block. A certificate can raise it at any call. */
  get #chainHeight(): number {
    return this.#open.host.height - 1;
  }

  /** Call only while CometBFT is not running. */
  replayFrom(position: Position): void {
    this.#committed = position;
    this.#finalized = position;
    this.#checkpointHeight = position.engineHeight;
  }

  /** The chain may be further on, by a later block on disk or one from a peer. CometBFT's replay then passes over those. */
  info(): Position {
    return this.#committed;
  }

  async prepareProposal(maxTxBytes: number): Promise<Uint8Array[]> {
    const drafted = this.#committed.isHandingOver ? undefined : await this.#awaitDraft();
    if (!drafted) return [];
    const { candidate, host } = drafted;
    const lastCertificate = await new Promise<Certificate | undefined>(host.loadParentCertificate);
    const bytes = PAYLOAD.encode({ block: candidate.block, lastCertificate });
    // Requirement 2. To leave something out would be an offence, and to pass is none.
    if (framedSize(bytes) > maxTxBytes) return [];
    this.#checked = { bytes, candidate };
    return [bytes];
  }

  /** Requirements 3 to 5: the answer rests on the block and the chain, and never on the mempool or a clock. */
  processProposal(proposal: EngineBlock): boolean {
    try {
      this.#check(proposal);
      return true;
    } catch (error) {
      if (error instanceof InvalidBlockError) return false;
      throw error;
    }
  }

  /** It throws for an invalid block, which more than a third of the validators must have signed. */
  finalizeBlock(decided: EngineBlock): { appHash: Hex; updates: PowerUpdate[] } {
    const { engineHeight, misbehaviour } = decided;
    const before = this.#committed;
    const checked = this.#check(decided);
    if (this.#isDecidedAnew(decided)) throw new LostBlocksError();
    for (const { validator, engineHeight: round } of misbehaviour) {
      this.#open.host.accuse({ type: "precommit", height: before.height + 1, round, validator });
    }
    if (checked && "execution" in checked && checked.block.header.height > this.#chainHeight) {
      this.#open.decide(checked, this.#parts.keys);
    }
    const header = checked?.block.header;
    const governance = checked && "execution" in checked ? checked.execution.next.ledger.governance : undefined;
    const updates = header ? this.#parts.updatesAfter(header.height, governance) : [];
    this.#finalized = {
      engineHeight,
      height: header?.height ?? before.height,
      appHash: header?.stateRoot ?? before.appHash,
      ...(updates.length > 0 && { isHandingOver: true }),
    };
    return { appHash: this.#finalized.appHash, updates };
  }

  /** It waits for the disk, which keeps a syncing CometBFT from running ahead of it. */
  async commit(): Promise<void> {
    const { host } = this.#open;
    const before = this.#committed;
    this.#committed = this.#finalized;
    this.#parts.onCommit(this.#committed.engineHeight > this.#highestCommit);
    this.#highestCommit = Math.max(this.#highestCommit, this.#committed.engineHeight);
    // An accusation lives only in memory, so until it is punished a restart must replay the block that reported it.
    const isSafe = before.height <= this.#chainHeight && !host.hasOpenAccusations() && !before.isHandingOver;
    await new Promise<void>(host.whenSaved);
    if (!isSafe || before.engineHeight < this.#checkpointHeight + CHECKPOINT_BLOCKS) return;
    this.#checkpointHeight = before.engineHeight;
    this.#parts.saveCheckpoint(before);
  }

  /**
   * The first block that CometBFT must keep, or 0 for all. A restart replays from the checkpoint. CometBFT itself keeps
   * the headers and validators that its evidence can still need.
   */
  retainHeight(): number {
    const { keepBlocks = Number.POSITIVE_INFINITY } = this.#parts;
    return Math.max(0, Math.min(this.#checkpointHeight, this.#committed.engineHeight + 1 - keepBlocks));
  }

  /** For when CometBFT has gone, or must be able to stop. */
  passTurn(): void {
    this.#waiting?.giveUp();
  }

  /** A CometBFT that is only behind proposes too, but the others decided those blocks long before. */
  #isDecidedAnew({ txs, proposer, timeMs }: EngineBlock): boolean {
    const isOwnPass = txs.length === 0 && proposer === this.#parts.keys?.index;
    return isOwnPass && this.#behind?.height === this.#committed.height && timeMs > this.#behind.sinceMs;
  }

  #awaitDraft(): Promise<{ candidate: Candidate; host: Host<Endorsement> } | undefined> {
    const { params, clock } = this.#open.host;
    const parentHeight = this.#committed.height;
    this.passTurn();
    if (this.#chainHeight > parentHeight && this.#behind?.height !== parentHeight) {
      this.#behind = { height: parentHeight, sinceMs: clock.nowMs() };
    }
    return new Promise((resolve) => {
      const finish = (candidate?: Candidate) => {
        cancel();
        this.#waiting = undefined;
        resolve(candidate && { candidate, host: this.#open.host });
      };
      const retry = () => {
        if (this.#chainHeight < parentHeight) return;
        const drafted = this.#chainHeight === parentHeight ? this.#open.draft() : "never";
        if (drafted !== "later") finish(drafted === "never" ? undefined : drafted);
      };
      const cancel = clock.after(proposerPatienceMs(params, this.#parts.genesisParams), finish);
      this.#waiting = { retry, giveUp: finish };
      retry();
    });
  }

  /** Nothing for a passed turn, and no execution for a block that the chain has applied already. */
  #check({ txs, proposer }: EngineBlock): Candidate | Payload | undefined {
    if (txs.length === 0) return undefined;
    ensure(!this.#committed.isHandingOver, "the set that signs it has handed over");
    const [bytes] = txs;
    const known =
      this.#checked && Buffer.compare(this.#checked.bytes, bytes) === 0 ? this.#checked.candidate : undefined;
    const payload: Payload = known ?? decodePayload(bytes);
    const { header } = payload.block;
    ensure(txs.length === 1 && header.height === this.#committed.height + 1, "it is not the next block");
    ensure(header.miner === proposer, "its miner is not CometBFT's proposer");
    if (!known) this.#checkEnvelope(payload);
    if (header.height <= this.#chainHeight) {
      ensure(
        header.height < this.#chainHeight || blockHashOf(header) === this.#open.host.parentHash,
        "the chain has another block there",
      );
      return { block: payload.block };
    }
    const candidate = known ?? { block: payload.block, execution: this.#open.host.check(payload.block) };
    this.#checked = { bytes, candidate };
    return candidate;
  }

  /** The block before is final in CometBFT already, so to apply it here changes no state that requirement 9 protects. */
  #checkEnvelope({ block, lastCertificate }: Payload): void {
    const { host } = this.#open;
    const parent = { type: "precommit", height: block.header.height - 1, value: block.header.parent } as const;
    const isCertified = lastCertificate ? certifies(host, lastCertificate, parent) : parent.height === 0;
    ensure(isCertified, "the block before it is not certified");
    // First, since that block may be the one that makes this block's miner a validator.
    if (lastCertificate && this.#chainHeight < parent.height) this.#open.certify(lastCertificate);
    ensure(host.isIntact(block), "its contents do not match its header");
  }
}

/** CometBFT counts a transaction with its protobuf tag and length. */
function framedSize({ length }: Uint8Array): number {
  return 1 + Math.ceil(length.toString(2).length / 7) + length;
}

function decodePayload(bytes: Uint8Array): Payload {
  try {
    return PAYLOAD.decode(bytes);
  } catch {
    throw new InvalidBlockError("it cannot be decoded");
  }
}
