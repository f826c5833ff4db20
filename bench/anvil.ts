import { writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { RLP } from "@ethereumjs/rlp";
import { keccak_256 } from "@noble/hashes/sha3.js";
import { toHex } from "@softbid/crypto";
import { freePorts } from "../packages/node/src/network/ports.ts";
import { newFolder, startNodeProgram } from "./support/processes.ts";
import { libsecp256k1, numberedSecret } from "./support/secp256k1.ts";
import { timeMs } from "./support/statistics.ts";

const ANVIL = join(dirname(createRequire(import.meta.url).resolve("@foundry-rs/anvil/package.json")), "bin.mjs");
const CHAIN_ID = 31_337;
const TRANSFER_GAS = 21_000;
const GAS_PRICE = 1e12;
const BATCH = 100;
/** Its automatic mining falls far behind batches like these. */
const FLAGS = ["--no-mining", "--quiet", "--gas-limit=100000000000", "--order=fifo", "--prune-history"];

export interface Setting {
  /** Batches sent at once. With several, anvil checks signatures on every core. */
  readonly inFlight: number;
  /** Transfers in each block. */
  readonly mineEvery: number;
}

export interface Transfers {
  readonly genesisFile: string;
  readonly signed: readonly string[];
  readonly senders: readonly string[];
}

/** Legacy transactions with replay protection (EIP-155), which are the cheapest kind to decode. */
export function signTransfers(count: number, accounts: number): Transfers {
  const secrets = Array.from({ length: accounts }, (_, index) => numberedSecret(index));
  const addresses = secrets.map((secret) => keccak_256(libsecp256k1.publicKeyCreate(secret, false).slice(1)).slice(12));
  const signed = Array.from({ length: count }, (_, index) => {
    const fields = [Math.floor(index / accounts), GAS_PRICE, TRANSFER_GAS, addresses[(index + 1) % accounts], 1, ""];
    const digest = keccak_256(RLP.encode([...fields, CHAIN_ID, 0, 0]));
    const { signature, recid } = libsecp256k1.ecdsaSign(digest, secrets[index % accounts]);
    const [r, s] = [0, 32].map((at) => BigInt(`0x${toHex(signature.subarray(at, at + 32))}`));
    return `0x${toHex(RLP.encode([...fields, 2 * CHAIN_ID + 35 + recid, r, s]))}`;
  });
  const senders = addresses.map((address) => `0x${toHex(address)}`);
  const alloc = Object.fromEntries(senders.map((sender) => [sender, { balance: `0x${"f".repeat(20)}` }]));
  const genesisFile = join(newFolder(), "genesis.json");
  writeFileSync(genesisFile, JSON.stringify({ config: { chainId: CHAIN_ID }, gasLimit: "0xffffffffff", alloc }));
  return { genesisFile, signed, senders };
}

async function callEach(url: string, method: string, params: readonly unknown[][]): Promise<string[]> {
  const body = JSON.stringify(params.map((each, id) => ({ jsonrpc: "2.0", id, method, params: each })));
  const response = await fetch(url, { method: "POST", headers: { "content-type": "application/json" }, body });
  return ((await response.json()) as { result: string; error?: Error }[]).map(({ result, error }) => {
    if (error) throw new Error(`anvil refused ${method}: ${error.message}`);
    return result;
  });
}

export async function anvilTransfersPerSecond(transfers: Transfers, { inFlight, mineEvery }: Setting): Promise<number> {
  const { genesisFile, signed, senders } = transfers;
  const [port] = await freePorts(1);
  const url = `http://127.0.0.1:${port}`;
  const anvil = startNodeProgram([ANVIL, `--port=${port}`, `--init=${genesisFile}`, ...FLAGS]);
  const mined = async (whose: readonly string[]) => {
    const params = whose.map((sender) => [sender, "latest"]);
    return (await callEach(url, "eth_getTransactionCount", params)).reduce((sum, nonce) => sum + Number(nonce), 0);
  };
  for (let tries = 0; tries < 100 && (await mined([senders[0]]).catch(() => -1)) < 0; tries++) await sleep(100);

  const ms = await timeMs(async () => {
    let mining: Promise<unknown> | undefined;
    for (let sent = 0; sent < signed.length; ) {
      const batches = Array.from({ length: inFlight }, (_, batch) =>
        signed.slice(sent + batch * BATCH, sent + (batch + 1) * BATCH),
      );
      await Promise.all(
        batches.map((batch) =>
          callEach(
            url,
            "eth_sendRawTransaction",
            batch.map((each) => [each]),
          ),
        ),
      );
      sent += inFlight * BATCH;
      if (sent % mineEvery === 0) {
        // It mines one block while it takes the transfers for the next.
        await mining;
        mining = callEach(url, "evm_mine", [[]]);
      }
    }
    await mining;
  });
  const total = await mined(senders);
  await anvil.stop();
  if (total !== signed.length) throw new Error(`anvil mined ${total} of ${signed.length} transfers`);
  return (1000 * signed.length) / ms;
}
