import { type KeyPair, sha256, uint32Hex } from "@softbid/crypto";
import { Chain } from "../transition/chain.ts";
import { countBySender } from "../transition/deviation.ts";
import { awaitedIn } from "../transition/key-generation.ts";
import type { Funds } from "../types/accounts.ts";
import { type Act, type Dealing, ENCRYPTED_SHARE_BYTES, signAct, type Unsigned } from "../types/act.ts";
import { type Commitment, type Opening, type Reveal, signCommitment, type Transaction } from "../types/bid.ts";
import { type Block, type Body, CERTIFIED_BLOCK, type CertifiedBlock } from "../types/block.ts";
import { type Evidence, evidenceOf, type Offence } from "../types/evidence.ts";
import { blockHashOf } from "../types/header.ts";
import { MAX_DEALINGS_PER_BLOCK } from "../types/limits.ts";
import type { Motion } from "../types/motion.ts";
import type { BlockResult } from "../types/result.ts";
import type { Remarks, Statement, ValidatorKeys } from "../types/statement.ts";
import { quorumOf } from "../types/validators.ts";
import { type Ballot, type Certificate, NIL, signVote, type Vote } from "../types/vote.ts";
import { checkFinalBlock, decodeCertifiedBlock, type FinalBlock } from "../validate/check-block.ts";
import { NOTHING_CHECKED } from "../validate/check-body.ts";
import { sealBlock } from "../validate/seal.ts";
import { signStatement } from "../validate/statement.ts";
import type { Rules } from "../versions/rules.ts";
import { type CheapParams, cheapChain } from "./cheap-chain.ts";

/** What a validator says that it holds. */
interface Seen extends Partial<Remarks> {
  readonly pending?: readonly Commitment[];
  readonly reveals?: readonly number[];
}

interface Script extends Partial<Body> {
  /** By every validator, unless the script gives the statements. */
  readonly seen?: Seen;
  readonly round?: number;
}

/** A chain with no network, on which a test writes each block. At first validator (height + round) mod V mines. */
export class ScriptedChain {
  readonly rules: Rules;
  /** The founders. */
  readonly validators: readonly ValidatorKeys[];
  readonly users: readonly KeyPair[];
  readonly chain: Chain;
  readonly blocks: FinalBlock[] = [];
  readonly #openings = new Map<string, Opening>();

  constructor(params: CheapParams = {}, balances: readonly bigint[] = [10n ** 12n, 10n ** 12n], validators = 4) {
    ({ rules: this.rules, validators: this.validators, users: this.users } = cheapChain(validators, balances, params));
    this.chain = new Chain(this.rules);
  }

  funds(user: number): Readonly<Funds> {
    const { balance, locked, nonce } = this.chain.accounts.fundsOf(this.users[user].address);
    return { balance, locked, nonce };
  }

  earnings(validator: number): bigint {
    return this.chain.accounts.fundsOf(this.chain.roster[validator].address).balance;
  }

  /** As they are for the next block. A cheap public key gives its secret away. */
  keysOf(index: number): ValidatorKeys {
    const { roster, nextValidators, validators } = this.chain;
    const { publicKey } = roster[index] ?? nextValidators.find((joiner) => joiner.index === index);
    return { index, secretKey: publicKey.slice(2), beaconSecretKey: validators.member(index)?.beaconKey };
  }

  commit(
    user: number,
    choices: Partial<Transaction & Pick<Commitment, "nonce" | "expiry" | "slots" | "patience">> = {},
  ): Commitment {
    const { nonce = this.funds(user).nonce, expiry = 1000, slots, patience, ...transaction } = choices;
    const salt = sha256(uint32Hex(this.#openings.size));
    const opening = { recipient: this.users[user].address, amount: 0n, bid: 0n, tip: 0n, ...transaction, salt };
    const commitment = signCommitment(this.rules, this.users[user], opening, { nonce, expiry, slots, patience });
    this.#openings.set(commitment.hash, opening);
    return commitment;
  }

  /** Zero bids for the user's next nonces. */
  commitMany(user: number, count: number): Commitment[] {
    return Array.from({ length: count }, (_, index) => this.commit(user, { nonce: this.funds(user).nonce + index }));
  }

  /** For the whole of the last pack. */
  reveals(): Reveal[] {
    const { commitments } = this.chain.state.packed;
    return commitments.map(({ hash }, position) => ({ position, ...(this.#openings.get(hash) as Opening) }));
  }

  statement(validator: number, { pending = [], reveals = [], timeMs = 0, ...remarks }: Seen = {}): Statement {
    const runs = [...countBySender(pending)].map(([sender, count]) => ({ sender, count }));
    const listing = { pending: runs.sort((a, b) => (a.sender < b.sender ? -1 : 1)), reveals, timeMs, ...remarks };
    return signStatement(this.rules, this.keysOf(validator), this.chain.height + 1, listing);
  }

  vote(validator: number, choices: Partial<Ballot> = {}): Vote {
    const ballot: Ballot = { type: "prevote", height: this.chain.height + 1, round: 0, validator, value: NIL };
    return signVote(this.rules, { ...ballot, ...choices }, this.keysOf(validator).secretKey);
  }

  evidence(validator: number, offence: Partial<Offence> = {}): Evidence {
    return evidenceOf(this.vote(validator, offence), this.vote(validator, { ...offence, value: sha256() }));
  }

  act<Each extends Unsigned>(act: Each) {
    return signAct(this.rules, act, this.keysOf(act.validator).secretKey);
  }

  /** By a bare quorum, unless others are named. */
  votesFor(motion: Motion, voters?: readonly number[], expiry = 1000): Act[] {
    const { validators, governance } = this.chain;
    voters ??= validators.members.slice(0, validators.quorum).map(({ index }) => index);
    return voters.map((validator) =>
      this.act({ type: "vote", validator, changes: governance.changes, expiry, motion }),
    );
  }

  /** Nobody reads its shares, so they are blank. */
  dealing(validator: number): Dealing {
    const members = this.chain.nextValidators.map(({ index }) => index);
    const attempt = this.chain.governance.attempts;
    const entropy = (index: number) => sha256(...[validator, attempt, index].map(uint32Hex));
    const { commitments } = this.rules.beacon.contribute(members, quorumOf(members.length), entropy);
    const shares = members.map(() => "00".repeat(ENCRYPTED_SHARE_BYTES));
    return this.act({ type: "dealing", validator, attempt, commitments, shares });
  }

  confirmation(validator: number): Act {
    return this.act({ type: "confirmation", validator, attempt: this.chain.governance.attempts });
  }

  /** Mines until the key generation that is under way has succeeded. */
  makeKey(): void {
    for (let waiting = awaitedIn(this.chain); waiting; waiting = awaitedIn(this.chain)) {
      const { step, validators } = waiting;
      const dealers = validators.slice(0, MAX_DEALINGS_PER_BLOCK);
      const acts =
        step === "deal" ? dealers.map((each) => this.dealing(each)) : validators.map((each) => this.confirmation(each));
      this.mine({ acts });
    }
  }

  certificate(subject: Pick<Ballot, "type" | "round" | "value">): Certificate {
    const { members, quorum } = this.chain.validators;
    const votes = members.slice(0, quorum).map(({ index }) => this.vote(index, subject));
    return { round: subject.round, votes: votes.map(({ validator, signature }) => ({ validator, signature })) };
  }

  body({ seen, pack = [], reveals = [], evidence = [], statements, acts = [] }: Script = {}): Body {
    statements ??= this.chain.validators.members.map(({ index }) => this.statement(index, seen));
    return { pack, reveals, statements, evidence, ...(acts.length > 0 && { acts }) };
  }

  seal(script: Script = {}): Block {
    const { round = 0 } = script;
    const { secretKey } = this.keysOf(this.chain.proposer(round));
    return sealBlock(this.chain, this.body(script), { round, timeMs: 0, secretKey, checked: NOTHING_CHECKED }).block;
  }

  certify(block: Block, round = block.header.round): CertifiedBlock {
    return { block, certificate: this.certificate({ type: "precommit", round, value: blockHashOf(block.header) }) };
  }

  /** Takes the block as a follower would: from its bytes, with every check. */
  accept(certified: CertifiedBlock): BlockResult {
    const decoded = decodeCertifiedBlock(CERTIFIED_BLOCK.encode(certified));
    const execution = checkFinalBlock(this.chain, decoded);
    this.chain.extend(decoded.block.header, execution);
    this.blocks.push({ ...decoded, execution });
    return execution.result;
  }

  mine(script: Script = {}): BlockResult {
    return this.accept(this.certify(this.seal(script)));
  }
}
