/** Writes what `cometbft init` would, for a whole network, without needing the program. */
import { createPrivateKey, createPublicKey } from "node:crypto";
import { existsSync, mkdirSync, rmSync } from "node:fs";
import { dirname } from "node:path";
import type { Params } from "@softbid/chain";
import { type Genesis, genesisHashOf } from "@softbid/chain";
import { OWNER_ONLY, writeFileDurably, writeJsonFile } from "@softbid/client/files";
import { domainHasher, type Hex, sha256 } from "@softbid/crypto";
import { nodeDirOf } from "../../folder/layout.ts";
import { type CometSettings, readConfig, writeConfig } from "../../folder/node-folder.ts";
import { cometPathsIn } from "./layout.ts";
import type { CometNode } from "./plan.ts";
import { gossipPauseMs, proposeTimeoutMs } from "./timing.ts";

/** A full pack, its reveals and 32 full statements come to 19 MB. */
const MAX_BLOCK_BYTES = 32 * 1024 * 1024;
const ED25519_PKCS8_PREFIX = "302e020100300506032b657004220420";

function identityOf(publicKey: string) {
  return {
    address: sha256(Buffer.from(publicKey, "base64")).slice(0, 40).toUpperCase(),
    pub_key: { type: "tendermint/PubKeyEd25519", value: publicKey },
  };
}

function keyOf(purpose: string, secretKey: Hex) {
  const seed = domainHasher(`cometbft-${purpose}`)(secretKey);
  const key = createPrivateKey({ key: Buffer.from(ED25519_PKCS8_PREFIX + seed, "hex"), format: "der", type: "pkcs8" });
  const publicKey = Buffer.from(createPublicKey(key).export({ format: "jwk" }).x as string, "base64url");
  return {
    ...identityOf(publicKey.toString("base64")),
    priv_key: {
      type: "tendermint/PrivKeyEd25519",
      value: Buffer.concat([Buffer.from(seed, "hex"), publicKey]).toString("base64"),
    },
  };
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

function configOf(params: Params, { listen, rpc, peers }: CometSettings): string {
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
peer_gossip_sleep_duration = "${gossipPauseMs(peers.length)}ms"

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
  for (const [index, { secretKey, listenHost, p2pPort, rpcPort }] of nodes.entries()) {
    const dir = nodeDirOf(networkDir, index);
    const { home, data, validatorState } = cometPathsIn(dir);
    const cometbft = {
      genesisTime,
      validatorKeys,
      listen: `tcp://${listenHost}:${p2pPort}`,
      rpc: `tcp://127.0.0.1:${rpcPort}`,
      peers: addresses.filter((_, other) => other !== index),
    };
    // An init that was cut short may have left one, with other keys.
    rmSync(home, { recursive: true, force: true });
    writeConfig(dir, { ...readConfig(dir), engine: "cometbft", cometbft });
    writeMissingConfig(dir, genesis, secretKey, cometbft);
    mkdirSync(data, { mode: 0o700 });
    writeJsonFile(validatorState, { height: "0", round: 0, step: 0 }, OWNER_ONLY);
  }
}
