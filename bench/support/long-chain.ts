/** Writes a chain straight into a node's folder, with no network and no waiting. */
import { join } from "node:path";
import {
  blockHashOf,
  Chain,
  type FinalBlock,
  type Opening,
  type Rules,
  sealBlock,
  signCommitment,
  signStatement,
  signVote,
  type ValidatorKeys,
} from "@softbid/chain";
import { ADDRESS_BYTES, type KeyPair, keyPairOf, sha256, signatures, toHex, uint32Hex } from "@softbid/crypto";
import { planNetwork, writeNetwork } from "@softbid/devnet";
import { seededUniform } from "../../packages/mechanism/src/testing/bids.ts";
import { readKeys } from "../../packages/node/src/folder/node-keys.ts";
import { loadRules } from "../../packages/node/src/runtime/stores.ts";
import { ChainStore } from "../../packages/node/src/store/chain-store.ts";
import { Pruner } from "../../packages/node/src/store/pruner.ts";
import { numberedSecret } from "./secp256k1.ts";

const SENDERS = 1000;
const BIDS_PER_WRITE = 2000;
const ALL_CHECKED = { commitment: () => true, reveal: () => true, statement: () => true };
/** A node that joins from a snapshot checks no bid's signature, and making them would be most of the work here. */
const UNSIGNED = { ...signatures, sign: (digest: string) => digest + digest };

export interface Stretch {
  readonly blocks: number;
  readonly bidsPerBlock: number;
  /** Only a stretch that will be replayed needs its bids signed. */
  readonly isSigned?: boolean;
  /** Each transfer goes to an address that is new to the chain. */
  readonly opensAccounts?: boolean;
  readonly keepBlocks?: number;
  onWritten?(height: number): void;
}

/** Of one validator. */
export class LongChain {
  readonly #dir: string;
  readonly #chain: Chain;
  readonly #keys: ValidatorKeys;
  readonly #senders: readonly KeyPair[];
  readonly #uniform = seededUniform(1);
  readonly #nonces = new Uint32Array(SENDERS);
  #openings: Opening[] = [];
  #bids = 0;

  static async create(dir: string, blockSize: number): Promise<LongChain> {
    const plan = await planNetwork({ validators: 1, params: { blockSize }, rpcPort: 0 });
    const senders = Array.from({ length: SENDERS }, (_, index) => keyPairOf(toHex(numberedSecret(index))));
    const genesis = { ...plan.genesis, accounts: senders.map(({ address }) => ({ address, balance: 10n ** 15n })) };
    writeNetwork(dir, { ...plan, genesis });
    return new LongChain(join(dir, "node0"), await loadRules(genesis), senders);
  }

  private constructor(dir: string, rules: Rules, senders: readonly KeyPair[]) {
    this.#dir = dir;
    this.#chain = new Chain(rules);
    this.#keys = readKeys(dir, rules, 0).validator as ValidatorKeys;
    this.#senders = senders;
  }

  get accounts(): number {
    return this.#chain.accounts.size;
  }

  async grow(stretch: Stretch): Promise<void> {
    const chain = this.#chain;
    const store = await ChainStore.open(join(this.#dir, "chain"), chain.rules);
    const onFault = (error: Error) => Promise.reject(error);
    const pruner = new Pruner(chain, store, { keepBlocks: stretch.keepBlocks, wantedByPeers: () => [], onFault });
    const blocksPerWrite = Math.ceil(BIDS_PER_WRITE / Math.max(1, stretch.bidsPerBlock));
    for (const end = chain.height + stretch.blocks; chain.height < end; ) {
      const length = Math.min(blocksPerWrite, end - chain.height);
      await store.append(Array.from({ length }, () => this.#mine(stretch)));
      await pruner.advance(chain.height);
      stretch.onWritten?.(chain.height);
    }
    await store.close();
  }

  #mine({ bidsPerBlock, isSigned, opensAccounts }: Stretch): FinalBlock {
    const [chain, keys] = [this.#chain, this.#keys];
    const { rules } = chain;
    const height = chain.height + 1;
    const signer = isSigned ? rules : { ...rules, signatures: UNSIGNED };
    const pick = () => Math.floor(this.#uniform() * SENDERS);
    const reveals = this.#openings.map((opening, position) => ({ position, ...opening }));
    this.#openings = Array.from({ length: bidsPerBlock }, () => {
      const salt = sha256(uint32Hex(this.#bids++));
      const recipient = opensAccounts ? salt.slice(0, 2 * ADDRESS_BYTES) : this.#senders[pick()].address;
      return {
        recipient,
        amount: 1n,
        bid: BigInt(Math.round(this.#uniform() * Number(rules.params.maxBid))),
        tip: 0n,
        salt,
      };
    });
    const pack = this.#openings.map((opening) => {
      const sender = pick();
      return signCommitment(signer, this.#senders[sender], opening, { nonce: this.#nonces[sender]++, expiry: height });
    });
    const statements = [signStatement(rules, keys, height, { pending: [], reveals: [], timeMs: height })];
    const sealing = { round: 0, timeMs: height, secretKey: keys.secretKey, checked: ALL_CHECKED };
    const { block, execution } = sealBlock(chain, { pack, reveals, statements, evidence: [] }, sealing);
    const ballot = { type: "precommit", height, round: 0, validator: 0, value: blockHashOf(block.header) } as const;
    const { signature } = signVote(rules, ballot, keys.secretKey);
    chain.extend(block.header, execution);
    return { block, certificate: { round: 0, votes: [{ validator: 0, signature }] }, execution };
  }
}
