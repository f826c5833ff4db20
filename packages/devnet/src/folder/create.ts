import { existsSync, mkdirSync } from "node:fs";
import {
  checkGenesis,
  costToPack,
  type Genesis,
  genesisToJson,
  InvalidInputError,
  MAX_GENESIS_AMOUNT,
  quorumOf,
  RULES_VERSION,
  resolveParams,
} from "@softbid/chain";
import { writeJsonFile } from "@softbid/client/files";
import { DEFAULT_RPC_PORT } from "@softbid/client/rpc";
import { escrowScheme, keyPairOf, loadBeacon, randomSecretKey } from "@softbid/crypto";
import { DEFAULT_MNEMONIC } from "@softbid/crypto/mnemonic";
import {
  addressesOfHost,
  faucetAccount,
  freePorts,
  nodeDirOf,
  pathsIn,
  type Secrets,
  writeNodeFolder,
} from "@softbid/node/setup";
import { type CometNode, peerIdOf, planCometNodes, randomPeerKey, writeCometHomes } from "@softbid/node/stopped";
import { OptionError } from "@softbid/options";
import type { InitOptions } from "../options.ts";
import { bidderAccounts, DEFAULT_DEV_ACCOUNTS, type DevAccounts, devKeysOf, writeDevAccounts } from "./accounts.ts";
import { seededSecret } from "./seed.ts";

export const DEFAULT_VALIDATORS = 4;
const SLOTS_PER_FUNDED_ACCOUNT = 1_000_000;

export interface NetworkOptions extends Omit<InitOptions, "dir"> {
  /** Makes the validators' keys and the beacon predictable. Peer keys stay random, so two such networks never meet. */
  readonly seed?: number;
}

/** A network that has passed every check and is yet to be written. */
export interface NetworkPlan {
  readonly genesis: Genesis;
  readonly devAccounts: DevAccounts;
  readonly nodes: readonly { secrets: Secrets; listen: string; address: string; rpcPort: number }[];
  readonly cometNodes?: readonly CometNode[];
}

export async function planNetwork(options: NetworkOptions): Promise<NetworkPlan> {
  const { mnemonic = DEFAULT_MNEMONIC, accounts = DEFAULT_DEV_ACCOUNTS, rpcPort = DEFAULT_RPC_PORT } = options;
  const count = options.validators ?? options.hosts?.length ?? DEFAULT_VALIDATORS;
  if (rpcPort + count > 65_536) {
    throw new OptionError((name) => `${count} nodes need ports past 65535. Lower ${name("rpcPort")}.`);
  }
  const devAccounts = { mnemonic, count: accounts };
  const params = resolveParams(options.params);
  const hosts = (options.hosts ?? (await freePorts(count)).map((port) => `127.0.0.1:${port}`)).map(addressesOfHost);
  if (hosts.length !== count || new Set(hosts.map(({ reachable }) => reachable)).size !== count) {
    throw new InvalidInputError(
      `${count} validators need ${count} different addresses. Give each its own host or port.`,
    );
  }

  const { seed } = options;
  const secretFor = (purpose: string, index: number) =>
    seed === undefined ? randomSecretKey() : seededSecret(seed, purpose, index);
  const beacon = (await loadBeacon()).deal(
    count,
    quorumOf(count),
    seed === undefined ? undefined : (index) => secretFor("beacon", index),
  );
  const validators = hosts.map((_, index) => keyPairOf(secretFor("validator", index)));
  const funds: bigint = costToPack(params, SLOTS_PER_FUNDED_ACCOUNT);
  const balance = funds < MAX_GENESIS_AMOUNT ? funds : MAX_GENESIS_AMOUNT;
  const funded = [...devKeysOf(devAccounts), faucetAccount(), ...validators, ...bidderAccounts()];
  const encryptionKeys = await Promise.all(validators.map(({ secretKey }) => escrowScheme.encryptionKeyOf(secretKey)));
  const genesis: Genesis = {
    rulesVersion: RULES_VERSION,
    params,
    beaconKey: beacon.groupKey,
    validators: validators.map(({ publicKey }, index) => ({
      publicKey,
      beaconKey: beacon.members[index].publicKey,
      encryptionKey: encryptionKeys[index],
    })),
    accounts: funded.map(({ address }) => ({ address, balance })),
  };
  const planned = hosts.map(async ({ listen, reachable }, index) => {
    const peerKey = await randomPeerKey();
    return {
      secrets: { peerKey, secretKey: validators[index].secretKey, beaconSecretKey: beacon.members[index].secretKey },
      listen,
      address: `${reachable}/p2p/${peerIdOf(peerKey)}`,
      rpcPort: rpcPort && rpcPort + index,
    };
  });
  const nodes = await Promise.all(planned);
  const cometNodes = options.engine === "cometbft" ? await planCometNodes(nodes, !!options.hosts) : undefined;
  return { genesis: checkGenesis(genesis, "invalid chain parameters"), devAccounts, nodes, cometNodes };
}

export function holdsNetwork(dir: string): boolean {
  return existsSync(pathsIn(dir).genesis);
}

/** The genesis comes last, since it is what marks the folder as whole. */
export function writeNetwork(dir: string, { genesis, devAccounts, nodes, cometNodes }: NetworkPlan): void {
  const hasHistory = nodes.some((_, index) => existsSync(pathsIn(nodeDirOf(dir, index)).chain));
  if (holdsNetwork(dir) || hasHistory)
    throw new Error(`${dir} already holds a chain. Choose another --dir, or pass --reset.`);
  mkdirSync(dir, { recursive: true });
  nodes.forEach(({ secrets, listen, address, rpcPort }, index) => {
    const peers = nodes.map((other) => other.address).filter((other) => other !== address);
    writeNodeFolder(nodeDirOf(dir, index), { genesis, config: { listen, peers, rpcPort, validator: index } }, secrets);
  });
  if (cometNodes) writeCometHomes(dir, genesis, cometNodes);
  writeDevAccounts(dir, devAccounts);
  writeJsonFile(pathsIn(dir).genesis, genesisToJson(genesis));
}
