import { COMMITMENT } from "@softbid/chain/bid";
import { packLeaves } from "@softbid/chain/block";
import type { Chain } from "@softbid/chain/chain";
import { HEADER } from "@softbid/chain/header";
import { CERTIFICATE } from "@softbid/chain/vote";
import { ErrorCode, RpcError } from "@softbid/client/methods";
import type * as View from "@softbid/client/views";
import { type Address, type Hex, proveInclusion, toHex } from "@softbid/crypto";
import type { ChainStore, Place, StoredBlock } from "../store/chain-store.ts";
import { type AuctionBlocks, auctionView, transactionView } from "./auction-views.ts";
import { blockSummary, blockView, slashViews } from "./block-views.ts";

/** Enough for the open auctions, which is what most clients ask about. */
const CACHED_BLOCKS = 6;

/** Answers questions about final blocks. */
export class History {
  readonly #chain: Chain;
  readonly #store: ChainStore;
  readonly #flushed: () => Promise<void>;
  readonly #cache = new Map<number, Promise<StoredBlock>>();

  constructor(chain: Chain, store: ChainStore, flushed: () => Promise<void>) {
    this.#chain = chain;
    this.#store = store;
    this.#flushed = flushed;
  }

  /** The chain in memory runs a little ahead of the disk, and nothing is reported before it is durable. */
  async durableHeight(): Promise<number> {
    const { height } = this.#chain;
    await this.#flushed();
    return height;
  }

  /** Spares reading back a block that was just written. */
  remember(height: number, stored: Promise<StoredBlock>): void {
    this.#cache.delete(height);
    this.#cache.set(height, stored);
    if (this.#cache.size > CACHED_BLOCKS) this.#cache.delete([...this.#cache.keys()][0]);
  }

  async block(wanted: { height?: number; hash?: Hex }): Promise<View.BlockView> {
    const height = await this.#existing(wanted.hash ? await this.#heightOfHash(wanted.hash) : wanted.height);
    const [summary] = await this.blocks(height, 1);
    return blockView(summary, await this.#stored(height));
  }

  async blocks(to: number | undefined, limit: number): Promise<View.BlockSummary[]> {
    const last = Math.min(await this.durableHeight(), to ?? Number.POSITIVE_INFINITY);
    const first = Math.max(1, last - limit);
    const digests = await Promise.all(
      Array.from({ length: last - first + 1 }, (_, at) => this.#store.digest(first + at)),
    );
    return digests.map((digest, at) => blockSummary(digest, digests[at - 1])).slice(-limit);
  }

  async rawBlocks(from: number): Promise<string[]> {
    return (await this.#store.encodedBlocks(await this.#existing(from))).map(toHex);
  }

  async auction(height: number | undefined): Promise<View.AuctionView> {
    return auctionView(this.#chain.rules, await this.#auctionBlocks(await this.#existing(height)));
  }

  async pack(height: number | undefined): Promise<string[]> {
    return (await this.#stored(await this.#existing(height))).block.pack.map(({ hash }) => hash);
  }

  async transaction(id: Hex): Promise<View.TransactionView | undefined> {
    await this.#flushed();
    const place = await this.#store.placeOfId(id);
    return place && this.#transactionAt(place);
  }

  /** Those just below `nextNonce`, newest first. */
  async sentBy(sender: Address, nextNonce: number, limit: number): Promise<View.TransactionView[]> {
    await this.#flushed();
    const views: View.TransactionView[] = [];
    for (let nonce = nextNonce - 1; nonce >= 0 && views.length < limit; nonce--) {
      const height = await this.#store.heightOfNonce(sender, nonce);
      const pack = height ? (await this.#stored(height)).block.pack : [];
      const position = pack.findIndex((packed) => packed.nonce === nonce && packed.sender === sender);
      if (!height || position < 0) throw this.#store.damaged("a transaction is missing from its index");
      views.push(await this.#transactionAt({ height, position }));
    }
    return views;
  }

  async proof(id: Hex): Promise<View.PackProof> {
    await this.#flushed();
    const place = await this.#store.placeOfId(id);
    if (!place) throw new RpcError(ErrorCode.notFound, `no block has packed ${id}. Check the id, or wait for a block.`);
    const { block, certificate } = await this.#stored(place.height);
    return {
      commitment: toHex(COMMITMENT.encode(block.pack[place.position])),
      header: toHex(HEADER.encode(block.header)),
      certificate: toHex(CERTIFICATE.encode(certificate)),
      ...proveInclusion(packLeaves(block.pack), place.position),
    };
  }

  async slashes(to: number | undefined, limit: number): Promise<View.SlashView[]> {
    const head = await this.durableHeight();
    const heights = await this.#store.slashingHeights(Math.min(head, to ?? head), limit);
    const digests = await Promise.all(heights.reverse().map((height) => this.#store.digest(height)));
    return digests.flatMap(slashViews).slice(-limit);
  }

  async #heightOfHash(hash: Hex): Promise<number> {
    await this.#flushed();
    const height = await this.#store.heightOfHash(hash);
    if (height === undefined) throw new RpcError(ErrorCode.notFound, `no block has the hash ${hash}. Check it.`);
    return height;
  }

  async #existing(wanted: number | undefined): Promise<number> {
    const head = await this.durableHeight();
    const height = wanted ?? head;
    if (height >= 1 && height <= head) return height;
    const message =
      head === 0
        ? "the chain has no blocks yet. Wait for the first."
        : `there is no block ${height}. Give a height from 1 to ${head}.`;
    throw new RpcError(ErrorCode.notFound, message);
  }

  async #transactionAt({ height, position }: Place): Promise<View.TransactionView> {
    return transactionView(this.#chain.rules.genesisHash, await this.#auctionBlocks(height), position);
  }

  async #auctionBlocks(height: number): Promise<AuctionBlocks> {
    const head = await this.durableHeight();
    const ifFinal = (at: number) => (at <= head ? this.#stored(at) : undefined);
    return Promise.all([this.#stored(height), ifFinal(height + 1), ifFinal(height + 2)]);
  }

  #stored(height: number): Promise<StoredBlock> {
    const stored = this.#cache.get(height) ?? this.#store.block(height);
    this.remember(height, stored);
    return stored;
  }
}
