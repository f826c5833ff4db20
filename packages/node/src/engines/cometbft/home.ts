/** Writes what `cometbft init` would, for a whole network, without needing the program. */
import { createPrivateKey, createPublicKey } from "node:crypto";
import { mkdirSync } from "node:fs";
import { dirname } from "node:path";
import type { Params } from "@softbid/chain";
import { type Genesis, genesisHashOf } from "@softbid/chain";
import { OWNER_ONLY, writeFileDurably, writeJsonFile } from "@softbid/client/files";
import { domainHasher, type Hex, sha256 } from "@softbid/crypto";
import { nodeDirOf } from "../../folder/layout.ts";
import { cometPathsIn } from "./layout.ts";
import type { CometNode } from "./plan.ts";
import { gossipPauseMs, proposeTimeoutMs } from "./timing.ts";

/** A full pack, its reveals and 32 full statements come to 19 MB. */
const MAX_BLOCK_BYTES = 32 * 1024 * 1024;
const ED25519_PKCS8_PREFIX = "302e020100300506032b657004220420";

function keyOf(purpose: string, secretKey: Hex) {
  const seed = domainHasher(`cometbft-${purpose}`)(secretKey);
  const key = createPrivateKey({ key: Buffer.from(ED25519_PKCS8_PREFIX + seed, "hex"), format: "der", type: "pkcs8" });
  const publicKey = Buffer.from(createPublicKey(key).export({ format: "jwk" }).x as string, "base64url");
  return {
    address: sha256(publicKey).slice(0, 40).toUpperCase(),
    pub_key: { type: "tendermint/PubKeyEd25519", value: publicKey.toString("base64") },
    priv_key: {
      type: "tendermint/PrivKeyEd25519",
      value: Buffer.concat([Buffer.from(seed, "hex"), publicKey]).toString("base64"),
    },
  };
}

function cometGenesis(genesis: Genesis, nodes: readonly CometNode[]) {
  const genesisHash = genesisHashOf(genesis);
  return {
    genesis_time: new Date().toISOString(),
    chain_id: `softbid-${genesisHash.slice(0, 16)}`,
    consensus_params: {
      block: { max_bytes: `${MAX_BLOCK_BYTES}`, max_gas: "-1" },
      evidence: { max_age_num_blocks: "100000", max_age_duration: "172800000000000", max_bytes: "1048576" },
      validator: { pub_key_types: ["ed25519"] },
    },
    validators: nodes.map(({ secretKey }, index) => {
      const { address, pub_key } = keyOf("validator", secretKey);
      return { address, pub_key, power: "1", name: `node${index}` };
    }),
    app_hash: genesisHash.toUpperCase(),
  };
}

function configOf(params: Params, node: CometNode, peers: readonly CometNode[]): string {
  const idOf = ({ secretKey }: CometNode) => keyOf("node", secretKey).address.toLowerCase();
  return `# Whatever is left out has CometBFT's default. softbid node sets proxy_app each time that it starts CometBFT.
log_level = "error"

[rpc]
laddr = "tcp://127.0.0.1:${node.rpcPort}"

[p2p]
laddr = "tcp://${node.listenHost}:${node.p2pPort}"
persistent_peers = "${peers.map((peer) => `${idOf(peer)}@${peer.host}:${peer.p2pPort}`).join(",")}"
unconditional_peer_ids = "${peers.map(idOf).join(",")}"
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

export function writeCometHomes(networkDir: string, genesis: Genesis, nodes: readonly CometNode[]): void {
  const shared = cometGenesis(genesis, nodes);
  for (const [index, node] of nodes.entries()) {
    const paths = cometPathsIn(nodeDirOf(networkDir, index));
    for (const file of [paths.config, paths.validatorState]) mkdirSync(dirname(file), { recursive: true, mode: 0o700 });
    writeJsonFile(paths.genesis, shared);
    writeJsonFile(paths.validatorKey, keyOf("validator", node.secretKey), OWNER_ONLY);
    writeJsonFile(paths.nodeKey, { priv_key: keyOf("node", node.secretKey).priv_key }, OWNER_ONLY);
    writeJsonFile(paths.validatorState, { height: "0", round: 0, step: 0 }, OWNER_ONLY);
    writeFileDurably(
      paths.config,
      configOf(
        genesis.params,
        node,
        nodes.filter((other) => other !== node),
      ),
    );
  }
}
