import { join } from "node:path";
import { type ChainIdentity, genesisHashOf, type ParamsInput } from "@softbid/chain";
import { Client } from "@softbid/client/rpc";
import { type KeyPair, keyPairOf, signatures, toHex } from "@softbid/crypto";
import { meshFormed, planNetwork, writeNetwork } from "@softbid/devnet";
import type { EngineName } from "../../packages/node/src/folder/node-folder.ts";
import { newFolder, type Served, serve } from "./processes.ts";
import { numberedSecret } from "./secp256k1.ts";

export interface Shape {
  readonly validators: number;
  readonly engine?: EngineName;
  readonly accounts: number;
  /** Bids in each auction, of which half win. */
  readonly n: number;
}

export interface Network {
  readonly dir: string;
  readonly chain: ChainIdentity;
  readonly keys: readonly KeyPair[];
}

/** Blocks follow each other with no pause, and wait only for reveals. */
export async function writeBenchNetwork(
  { validators, engine, accounts, n }: Shape,
  changes: ParamsInput = {},
): Promise<Network> {
  const params = { blockSize: n / 2, maxPack: n, blockTimeMs: 0, revealWindowMs: 600_000, proposeTimeoutMs: 60_000 };
  const plan = await planNetwork({ validators, engine, params: { ...params, ...changes }, rpcPort: 0 });
  const keys = Array.from({ length: accounts }, (_, index) => keyPairOf(toHex(numberedSecret(index))));
  const genesis = { ...plan.genesis, accounts: keys.map(({ address }) => ({ address, balance: 10n ** 15n })) };
  const dir = newFolder();
  writeNetwork(dir, { ...plan, genesis });
  return { dir, keys, chain: { genesis, genesisHash: genesisHashOf(genesis), signatures } };
}

export async function startValidators({ dir, chain }: Network, ...flags: string[]): Promise<Served[]> {
  const nodes = await Promise.all(
    chain.genesis.validators.map((_, index) => serve("node", "--dir", join(dir, `node${index}`), ...flags)),
  );
  await meshFormed(nodes.map(({ rpc }) => new Client(rpc)));
  return nodes;
}
