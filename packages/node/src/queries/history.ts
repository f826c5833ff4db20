import type { Chain } from "@softbid/chain";
import type * as View from "@softbid/client/rpc";
import { ErrorCode, RpcError } from "@softbid/client/rpc";
import { type Hex, toHex } from "@softbid/crypto";
import { PrunedError, unlessPruned } from "../store/errors.ts";
import type { Place, StoredBlock } from "../store/records.ts";
import { auctionView } from "./auction-views.ts";
import { type AuctionBlocks, isPricedBy, laterView, packlessView, transactionView } from "./bid-views.ts";
import { BlockCache } from "./block-cache.ts";
import type { BlockSource } from "./block-source.ts";
import { blockSummary, blockView, slashViews } from "./block-views.ts";
import { MissedTurns } from "./missed-turns.ts";
import { packProof } from "./pack-proof.ts";
import { isWholeHash, wholeHash } from "./short-names.ts";
import { SlashTally } from "./slash-tally.ts";

const MAX_STANDING_KEPT = 20_000;

export type HeldBlocks = Pick<View.StatusView, "earliestHeight" | "checkedFrom">;

/** Answers questions about final blocks. */
export class History {
  readonly store: BlockSource;
  readonly slashTally: SlashTally;
  readonly missedTurns: MissedTurns;
  readonly #chain: Chain;
  readonly #flushed: () => Promise<void>;
  readonly #cache: BlockCache;
  /** Their wallets ask after each block, which would otherwise mean reading three old ones. */
  readonly #firstViewsOfStanding = new Map<string, View.TransactionView>();

  constructor(chain: Chain, store: BlockSource, flushed: () => Promise<void>) {
    this.#chain = chain;
    this.store = store;
    this.slashTally = new SlashTally(store);
    this.missedTurns = new MissedTurns(chain, store);
    this.#flushed = flushed;
    this.#cache = new BlockCache(
      (height) => store.block(height),
      () => chain.height,
    );
  }

  /** The chain in memory runs a little ahead of the disk, and nothing is reported before it is durable. */
  async durableHeight(): Promise<number> {
    const { height } = this.#chain;
    await this.#flushed();
    return height;
  }

  get held(): HeldBlocks {
    return { earliestHeight: Math.min(this.store.earliest, this.#chain.height), checkedFrom: this.store.checkedFrom };
  }

  /** Spares reading back a block that was just written. */
  remember(height: number, stored: Promise<StoredBlock>): void {
    this.#cache.set(height, stored);
  }

  awaitsReveals(auction: number): boolean {
    return auction === this.#chain.height;
  }

  async block(wanted: { height?: number; hash?: Hex }): Promise<View.BlockView> {
    const height = await this.existing(wanted.hash ? await this.#heightOfHash(wanted.hash) : wanted.height);
    const [summary] = await this.blocks(height, 1);
    return blockView(summary, await this.#cache.get(height));
  }

  async blocks(to: number | undefined, limit: number): Promise<View.BlockSummary[]> {
    const last = Math.min(await this.durableHeight(), to ?? Number.POSITIVE_INFINITY);
    const first = Math.max(1, last - limit, this.store.earliest - 1);
    const digests = await Promise.all(
      Array.from({ length: last - first + 1 }, (_, at) => unlessPruned(this.store.digest(first + at))),
    );
    const { earliest } = this.store;
    if (last > 0 && last < earliest) throw new PrunedError(`block ${last} is`, earliest);
    const summaries = digests.flatMap((digest, at) => (digest ? blockSummary(digest, digests[at - 1]) : []));
    return summaries.filter(({ height }) => height >= earliest).slice(-limit);
  }

  async rawBlocks(from: number): Promise<string[]> {
    return (await this.store.encodedBlocks(await this.existing(from))).map(toHex);
  }

  async auction(height: number | undefined): Promise<View.AuctionView> {
    const auction = await this.existing(height);
    const blocks = await this.auctionBlocks(auction);
    const places = blocks[1]?.result.reveal.standing ?? [];
    const standing = places.length > 0 ? await this.store.standingBids(places) : [];
    return auctionView(this.#chain.rulesAt(auction), blocks, standing);
  }

  async pack(height: number): Promise<string[]> {
    return (await this.#cache.get(height)).block.pack.map(({ hash }) => hash);
  }

  /** The one id that starts with these digits, among the packed and the given ones. */
  wholeId(start: Hex, others = (): Hex[] => []): Promise<Hex> {
    return wholeHash(start, async () => {
      const pending = others();
      await this.#flushed();
      return [...pending, ...(await this.store.startingWith("placeOfId", start))];
    });
  }

  async placeOf(id: Hex): Promise<Place | undefined> {
    await this.#flushed();
    return isWholeHash(id) ? this.store.placeOfId(id) : undefined;
  }

  async transaction(id: Hex): Promise<View.TransactionView | undefined> {
    const place = await this.placeOf(id);
    return place && this.transactionAt(place);
  }

  async proof({ height, position }: Place): Promise<View.PackProof> {
    return packProof(await this.#cache.get(height), position);
  }

  async slashes(to: number | undefined, limit: number): Promise<View.SlashView[]> {
    const head = await this.durableHeight();
    const heights = await this.store.slashingHeights(Math.min(head, to ?? head), limit);
    const digests = await Promise.all(heights.reverse().map((height) => this.store.digest(height)));
    return digests.flatMap(slashViews).slice(-limit);
  }

  async #heightOfHash(start: Hex): Promise<number> {
    await this.#flushed();
    const hash = await wholeHash(start, () => this.store.startingWith("heightOfHash", start));
    const height = isWholeHash(hash) ? await this.store.heightOfHash(hash) : undefined;
    if (height === undefined) throw this.notFound(`no block has the hash ${hash}. Check it.`);
    return height;
  }

  /** For a hash or an id that the indexes lack. Those of pruned blocks are gone, so it may be one of them. */
  notFound(message: string): RpcError {
    const { earliest } = this.store;
    if (earliest === 1) return new RpcError(ErrorCode.notFound, message);
    const doubt = `It may also be pruned: the oldest block that this node holds is ${earliest}.`;
    return new RpcError(ErrorCode.notFound, `${message} ${doubt}`, { earliestHeight: earliest });
  }

  /** The latest height, or the wanted one if it has a block. */
  async existing(wanted: number | undefined): Promise<number> {
    const head = await this.durableHeight();
    const height = wanted ?? head;
    const { earliest } = this.store;
    if (height >= 1 && height < earliest) throw new PrunedError(`block ${height} is`, earliest);
    if (height >= 1 && height <= head) return height;
    const message =
      head === 0
        ? "the chain has no blocks yet. Wait for the first."
        : `there is no block ${height}. Give a height from ${earliest} to ${head}.`;
    throw new RpcError(ErrorCode.notFound, message);
  }

  async transactionAt({ height, position }: Place): Promise<View.TransactionView> {
    const [key, kept] = [`${height}/${position}`, this.#firstViewsOfStanding];
    const first = kept.get(key) ?? (await this.#firstView({ height, position }));
    if (first.status !== "standing") return first;
    const place = { auction: height, position };
    // The head is read first, so that a bid without a receipt is sure to be in the head's auction.
    const head = await this.durableHeight();
    const lastAuction = await this.store.lastAuctionOf(place);
    if (lastAuction !== undefined) {
      kept.delete(key);
      const [revealing, settling] = await Promise.all([1, 2].map((later) => this.stored(lastAuction + later)));
      return { ...first, ...laterView(place, revealing, settling), lastAuction };
    }
    const revealing = await this.stored(head);
    const { earliest } = this.store;
    // One that came with a snapshot has no pack to be pruned with, so it can outlast its receipt.
    if (height < earliest && !isPricedBy(place, revealing)) throw new PrunedError("its receipt is", earliest);
    if (kept.size >= MAX_STANDING_KEPT) kept.clear();
    kept.set(key, first);
    const latest = laterView(place, revealing, undefined);
    return { ...first, ...latest, status: "standing", lastAuction: head - 1, settled: false };
  }

  /** A node that joined from a snapshot knows the bids that stood then, though not their packs. */
  async #firstView({ height, position }: Place): Promise<View.TransactionView> {
    const rules = this.#chain.rulesAt(height);
    if (height >= this.store.earliest) return transactionView(rules, await this.auctionBlocks(height), position);
    const [bid] = await this.store.standingBids([{ auction: height, position }]);
    return packlessView(rules, bid);
  }

  stored(height: number): Promise<StoredBlock> {
    return this.#cache.get(height);
  }

  async auctionBlocks(height: number): Promise<AuctionBlocks> {
    const head = await this.durableHeight();
    const ifFinal = (at: number) => (at <= head ? this.#cache.get(at) : undefined);
    return Promise.all([this.#cache.get(height), ifFinal(height + 1), ifFinal(height + 2)]);
  }
}
