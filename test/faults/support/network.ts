import { Client } from "@softbid/client/rpc";
import { readGenesisFile } from "../../../packages/node/src/folder/node-folder.ts";
import { paramsFlag } from "../../support/params.ts";

/** Short waits, so that a dead proposer or a halt costs a test little time. They grow with each round, if need be. */
export const BRISK = { blockTimeMs: 50, revealWindowMs: 300, proposeTimeoutMs: 400, voteTimeoutMs: 100 };

/** The folders that `init` writes, each run by a `softbid node` of its own. */
export class Network {
  /** The latest process of each validator, with a `client`. */
  nodes = [];
  /** Every process that each validator has had. */
  lives;
  /** Given to every node. */
  flags = [];
  #box;

  static async init(box, validators, params = BRISK, ...flags) {
    await box.json(["init", "--dir=net", `--validators=${validators}`, paramsFlag(box, params), ...flags]);
    return new Network(box, validators);
  }

  constructor(box, validators) {
    this.#box = box;
    this.all = [...Array(validators).keys()];
    this.lives = this.all.map(() => []);
    this.genesis = readGenesisFile(box.path("net", "genesis.json"));
  }

  dir(index) {
    return this.#box.path("net", `node${index}`);
  }

  /** The highest block that any node has announced. */
  get height() {
    return Math.max(0, ...this.lives.flat().map(({ blocks }) => blocks.at(-1)?.height ?? 0));
  }

  async start(indexes = this.all, flags = [], options = {}) {
    const started = indexes.map(async (index) => {
      const node = await this.#box.serve(["node", "--dir", this.dir(index), ...this.flags, ...flags], options);
      this.nodes[index] = Object.assign(node, { client: new Client(node.nodes[0].rpc) });
      this.lives[index].push(node);
    });
    await Promise.all(started);
  }

  async kill(indexes = this.all) {
    await Promise.all(indexes.map((index) => this.nodes[index].stop("SIGKILL")));
  }

  /** Waits until each of these nodes has a block that none had before, or several. */
  async advance(indexes = this.all, blocks = 1) {
    const height = this.height + blocks;
    await Promise.all(indexes.map((index) => this.nodes[index].block(height)));
  }

  /** What is wrong with the blocks announced so far. A node that announces a height twice had lost that block. */
  faults() {
    const hashes = new Map();
    return this.lives.flatMap((lives, index) =>
      lives
        .flatMap(({ blocks }) => blocks)
        .flatMap(({ height, hash }, at, blocks) => {
          if (!hashes.has(height)) hashes.set(height, hash);
          if (hashes.get(height) !== hash) return `node ${index} has another block at height ${height}`;
          return height <= blocks[at - 1]?.height ? `node ${index} lost final block ${height}` : [];
        }),
    );
  }
}
