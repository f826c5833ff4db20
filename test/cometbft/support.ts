import { execFileSync } from "node:child_process";
import { createPrivateKey, sign } from "node:crypto";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { findCometBft } from "../../packages/node/src/engines/cometbft/program.ts";

export const hasCometBft = (() => {
  try {
    return Boolean(findCometBft());
  } catch {
    return false;
  }
})();

const settingsOf = (nodeDir, file) => readFileSync(join(nodeDir, "cometbft/config", file), "utf8");

export function editConfig(nodeDir, changes) {
  const path = join(nodeDir, "node.json");
  writeFileSync(path, JSON.stringify({ ...JSON.parse(readFileSync(path, "utf8")), ...changes }));
}

/** Asks a node's CometBFT itself, so that no answer can come from Softbid. */
export async function askEngine(nodeDir, method, params = {}) {
  const [, address] = /\[rpc\]\nladdr = "tcp:\/\/(.*)"/.exec(settingsOf(nodeDir, "config.toml"));
  const body = JSON.stringify({ jsonrpc: "2.0", id: 1, method, params });
  const { result, error } = await (await fetch(`http://${address}`, { method: "POST", body })).json();
  if (error) throw new Error(JSON.stringify(error));
  return result;
}

export async function engineHeight(nodeDir) {
  return Number((await askEngine(nodeDir, "status")).sync_info.latest_block_height);
}

/** The child of a node that a test started. */
export function enginePidOf(nodePid) {
  return Number(execFileSync("pgrep", ["-P", `${nodePid}`], { encoding: "utf8" }));
}

const field = (number, ...parts) => [number * 8 + 2, parts.flat().length, ...parts.flat()];

/** Two prevotes by one validator in the first round of a past height, signed as CometBFT's specification says. */
export async function doubleVoteBy(nodeDir, height) {
  const { address, priv_key } = JSON.parse(settingsOf(nodeDir, "priv_validator_key.json"));
  const pair = Buffer.from(priv_key.value, "base64");
  const [d, x] = [pair.subarray(0, 32), pair.subarray(32)].map((half) => half.toString("base64url"));
  const key = createPrivateKey({ key: { kty: "OKP", crv: "Ed25519", d, x }, format: "jwk" });
  const { header } = await askEngine(nodeDir, "header", { height: `${height}` });
  const { validators } = await askEngine(nodeDir, "validators", { height: `${height}` });
  const prevote = (byte) => {
    const hash = Array(32).fill(byte);
    const blockId = field(4, field(1, hash), field(2, [8, 1], field(2, hash)));
    const signed = [
      8,
      1,
      17,
      height,
      ...Array(7).fill(0),
      ...blockId,
      ...field(5, [8, 1]),
      ...field(6, [...Buffer.from(header.chain_id)]),
    ];
    const length = signed.length < 128 ? [signed.length] : [signed.length | 128, 1];
    const hex = Buffer.from(hash).toString("hex");
    return {
      type: 1,
      height: `${height}`,
      round: 0,
      block_id: { hash: hex, parts: { total: 1, hash: hex } },
      timestamp: "1970-01-01T00:00:01Z",
      validator_address: address,
      validator_index: validators.findIndex((validator) => validator.address === address),
      signature: sign(null, Buffer.from([...length, ...signed]), key).toString("base64"),
    };
  };
  const powers = { TotalVotingPower: `${validators.length}`, ValidatorPower: "1" };
  return {
    type: "tendermint/DuplicateVoteEvidence",
    value: { vote_a: prevote(1), vote_b: prevote(2), ...powers, Timestamp: header.time },
  };
}
