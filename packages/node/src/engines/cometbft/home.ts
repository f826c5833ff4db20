/** Writes what `cometbft init` would, for a whole network, without needing the program. */
import { existsSync, mkdirSync, rmSync } from "node:fs";
import { dirname } from "node:path";
import { type Card, type Genesis, genesisHashOf, type Params } from "@softbid/chain";
import { OWNER_ONLY, writeFileDurably, writeJsonFile } from "@softbid/client/files";
import type { Hex } from "@softbid/crypto";
import { nodeDirOf } from "../../folder/layout.ts";
import { type CometSettings, readConfig, readSecrets, writeConfig } from "../../folder/node-folder.ts";
import { cometAddressOf, cometKeyOf } from "./keys.ts";
import { cometPathsIn } from "./layout.ts";
import type { CometNode, CometPorts } from "./plan.ts";
import { gossipPauseMs, proposeTimeoutMs } from "./timing.ts";

/** A full pack, its reveals and 32 full statements come to 19 MB. */
const MAX_BLOCK_BYTES = 32 * 1024 * 1024;
/** Every node of a chain that is made from cards must write the same genesis for CometBFT, and any past time will do. */
const TIME_OF_CARDS = "2020-01-01T00:00:00.000Z";

/** What all the nodes of a chain share, and whom a new one dials beside those that have cards. */
export type CometNetwork = Pick<CometSettings, "genesisTime" | "validatorKeys" | "peers">;

const base64Of = (hex: Hex) => Buffer.from(hex, "hex").toString("base64");

function identityOf(publicKey: string) {
  return {
    address: cometAddressOf(Buffer.from(publicKey, "base64").toString("hex")).toUpperCase(),
    pub_key: { type: "tendermint/PubKeyEd25519", value: publicKey },
  };
}

function keyOf(purpose: "validator" | "node", secretKey: Hex) {
  const { seed, publicKey } = cometKeyOf(purpose, secretKey);
  const priv_key = { type: "tendermint/PrivKeyEd25519", value: base64Of(seed + publicKey) };
  return { ...identityOf(base64Of(publicKey)), priv_key };
}

function cometGenesis(genesis: Genesis, { genesisTime, validatorKeys }: CometSettings) {
  const genesisHash = genesisHashOf(genesis);
  return {
    genesis_time: genesisTime,
    chain_id: `softbid-${genesisHash.slice(0, 16)}`,
    consensus_params: {
      block: { max_bytes: `${MAX_BLOCK_BYTES}`, max_gas: "-1" },
      evidence: { max_age_num_blocks: "100000", max_age_duration: "172800000000000", max_bytes: "1048576" },
      validator: { pub_key_types: ["ed25519"] },
    },
    validators: validatorKeys.map((key, index) => ({ ...identityOf(key), power: "1", name: `node${index}` })),
    app_hash: genesisHash.toUpperCase(),
  };
}

function configOf(params: Params, { listen, rpc, peers, validatorKeys }: CometSettings): string {
  return `# Whatever is left out has CometBFT's default. softbid node sets proxy_app each time that it starts CometBFT.
log_level = "error"

[rpc]
laddr = "${rpc}"

[p2p]
laddr = "${listen}"
persistent_peers = "${peers.join(",")}"
unconditional_peer_ids = "${peers.map((peer) => peer.split("@")[0]).join(",")}"
pex = false
addr_book_strict = false
allow_duplicate_ip = true
flush_throttle_timeout = "5ms"
max_packet_msg_payload_size = 65536
send_rate = 100000000
recv_rate = 100000000

# Bids and statements travel between the Softbid nodes.
[mempool]
type = "nop"

# The block time and the reveal window pass while the proposer waits for statements.
[consensus]
timeout_propose = "${proposeTimeoutMs(params)}ms"
timeout_prevote = "${params.voteTimeoutMs}ms"
timeout_precommit = "${params.voteTimeoutMs}ms"
timeout_commit = "0s"
peer_gossip_sleep_duration = "${gossipPauseMs(Math.max(peers.length, validatorKeys.length - 1))}ms"

[storage]
discard_abci_responses = true

[tx_index]
indexer = "null"
`;
}

/** Of `cometbft/config`. The keys follow from the validator's own, and the rest from the settings. */
export function writeMissingConfig(nodeDir: string, genesis: Genesis, secretKey?: Hex, settings?: CometSettings): void {
  const paths = cometPathsIn(nodeDir);
  const lacks = (path: string) => !existsSync(path);
  mkdirSync(dirname(paths.config), { recursive: true, mode: 0o700 });
  if (settings && lacks(paths.genesis)) writeJsonFile(paths.genesis, cometGenesis(genesis, settings));
  if (settings && lacks(paths.config)) writeFileDurably(paths.config, configOf(genesis.params, settings));
  if (!secretKey) return;
  if (lacks(paths.validatorKey)) writeJsonFile(paths.validatorKey, keyOf("validator", secretKey), OWNER_ONLY);
  if (lacks(paths.nodeKey)) writeJsonFile(paths.nodeKey, { priv_key: keyOf("node", secretKey).priv_key }, OWNER_ONLY);
}

/** Call once the nodes' folders are written. */
export function writeCometHomes(networkDir: string, genesis: Genesis, nodes: readonly CometNode[]): void {
  const genesisTime = new Date().toISOString();
  const validatorKeys = nodes.map(({ secretKey }) => keyOf("validator", secretKey).pub_key.value);
  const addresses = nodes.map(
    ({ secretKey, host, p2pPort }) => `${keyOf("node", secretKey).address.toLowerCase()}@${host}:${p2pPort}`,
  );
  for (const [index, node] of nodes.entries()) {
    const dir = nodeDirOf(networkDir, index);
    // An init that was cut short may have left one, with other keys.
    rmSync(cometPathsIn(dir).home, { recursive: true, force: true });
    writeCometHome(dir, genesis, node, {
      genesisTime,
      validatorKeys,
      peers: addresses.filter((_, other) => other !== index),
    });
  }
}

/** For a node's folder that has none. */
export function writeCometHome(
  dir: string,
  genesis: Genesis,
  node: Omit<CometNode, "host">,
  network = networkOfCards(genesis),
): void {
  const settings = settingsFor(node, network);
  writeMissingConfig(dir, genesis, node.secretKey, settings);
  adoptSettings(dir, settings);
}

export function settingsFor({ listenHost, p2pPort, rpcPort }: CometPorts, network: CometNetwork): CometSettings {
  return { ...network, listen: `tcp://${listenHost}:${p2pPort}`, rpc: `tcp://127.0.0.1:${rpcPort}` };
}

/** For a validator that has never signed. Its first start writes the rest. The config comes last, since it marks the home as whole. */
export function adoptSettings(dir: string, cometbft: CometSettings): void {
  const { data, validatorState } = cometPathsIn(dir);
  mkdirSync(data, { recursive: true, mode: 0o700 });
  if (!existsSync(validatorState)) writeJsonFile(validatorState, { height: "0", round: 0, step: 0 }, OWNER_ONLY);
  writeConfig(dir, { ...readConfig(dir), engine: "cometbft", cometbft });
}

function networkOfCards({ validators }: Genesis): CometNetwork {
  const validatorKeys = (validators as readonly Card[]).map(({ cometValidatorKey }) => base64Of(cometValidatorKey));
  return { genesisTime: TIME_OF_CARDS, validatorKeys, peers: [] };
}

/** For joining a chain whose keys were dealt, from the folder of one of its validators on this machine. */
export function cometNetworkOf(nodeDir: string): CometNetwork {
  const { genesisTime, validatorKeys, peers, listen } = readConfig(nodeDir).cometbft as CometSettings;
  const id = keyOf("node", readSecrets(nodeDir).secretKey as Hex).address.toLowerCase();
  return { genesisTime, validatorKeys, peers: [...peers, listen.replace("tcp://", `${id}@`)] };
}
