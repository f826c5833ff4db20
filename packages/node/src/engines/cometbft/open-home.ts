/** Checks a CometBFT home before each start. It rebuilds what follows from the node's own files, and refuses the rest. */
import { existsSync, mkdirSync, readFileSync } from "node:fs";
import { type Chain, type Genesis, hexSchema } from "@softbid/chain";
import { readVersioned } from "@softbid/client/files";
import type { Hex } from "@softbid/crypto";
import * as z from "zod";
import { type CometSettings, readConfig, writeConfig } from "../../folder/node-folder.ts";
import type { Position } from "./abci-application.ts";
import { CLOCK_FAULT } from "./faults.ts";
import { writeCometHome, writeMissingConfig } from "./home.ts";
import { cometAddressOf, cometKeyOf } from "./keys.ts";
import { type CometPaths, cometPathsIn } from "./layout.ts";
import { portsAfter } from "./plan.ts";

const CLOCK_TOLERANCE_MS = 60_000;

const genesisSchema = z.object({
  genesis_time: z.string(),
  app_hash: z.string(),
  validators: z.array(z.object({ address: z.string(), pub_key: z.object({ value: z.base64() }) })),
});
const keySchema = z.object({ address: z.string() });
const signedSchema = z.object({ height: z.string().regex(/^\d+$/).default("0") });
const checkpointSchema = z.strictObject({
  engineHeight: z.int().min(0),
  height: z.int().min(0),
  appHash: hexSchema(32),
});

export interface Home {
  readonly paths: CometPaths;
  /** CometBFT's key of each founder, in the order of Softbid's genesis. */
  readonly founderKeys: readonly Hex[];
  /** Those that its config names. */
  readonly peers: readonly string[];
  /** Where CometBFT's own RPC listens, such as `tcp://127.0.0.1:9647`. */
  readonly rpc: string | undefined;
}

/** Nothing if the file is missing or damaged. */
function readIfWhole<Schema extends z.ZodType>(path: string, schema: Schema): z.output<Schema> | undefined {
  if (!existsSync(path)) return undefined;
  const text = readFileSync(path, "utf8");
  try {
    return schema.parse(JSON.parse(text));
  } catch {
    return undefined;
  }
}

/** Only in the form that Softbid and CometBFT write: one line, in double quotes. */
function settingIn(toml: string, section: string, name: string): string | undefined {
  const lines = toml.split(/^(?=\[)/m).find((part) => part.startsWith(`[${section}]`)) ?? "";
  return new RegExp(`^\\s*${name}\\s*=\\s*"([^"\\\\]*)"`, "m").exec(lines)?.[1];
}

function peersIn(toml: string): string[] | undefined {
  return settingIn(toml, "p2p", "persistent_peers")?.split(",").filter(Boolean);
}

function settingsIn(toml: string, genesis: z.output<typeof genesisSchema>): CometSettings | undefined {
  const [listen, rpc] = ["p2p", "rpc"].map((section) => settingIn(toml, section, "laddr"));
  const peers = peersIn(toml);
  if (listen === undefined || rpc === undefined || !peers) return undefined;
  const validatorKeys = genesis.validators.map(({ pub_key }) => pub_key.value);
  return { genesisTime: genesis.genesis_time, validatorKeys, listen, rpc, peers };
}

/** The last of CometBFT's heights at which this validator signed anything, as far as can be read. */
export function readSignedHeight({ validatorState }: CometPaths): number {
  try {
    return Number(readIfWhole(validatorState, signedSchema)?.height ?? 0);
  } catch {
    return 0;
  }
}

/** It only saves time. Without one that the stored chain has reached, CometBFT replays every block. */
export function readCheckpoint({ checkpoint }: CometPaths, chainHeight: number): Position | undefined {
  try {
    const saved = readVersioned(checkpoint, checkpointSchema);
    return saved.height <= chainHeight ? saved : undefined;
  } catch {
    return undefined;
  }
}

/** On a chain that is made from cards, a node writes its own. */
export function writeFirstHome(dir: string, genesis: Genesis, secretKey: Hex): void {
  const { cometbft, listen } = readConfig(dir);
  if (cometbft || genesis.engine !== "cometbft") return;
  writeCometHome(dir, genesis, { secretKey, ...portsAfter(listen) });
}

export function openHome(dir: string, { rules }: Chain, secretKey: Hex | undefined): Home {
  const paths = cometPathsIn(dir);
  if (secretKey) writeFirstHome(dir, rules.genesis, secretKey);
  const config = readConfig(dir);
  if (!config.engine) writeConfig(dir, { ...config, engine: "cometbft" });
  writeMissingConfig(dir, rules.genesis, secretKey, config.cometbft);

  const rebuild = "Delete it and start again, and it is written anew";
  const genesis = readIfWhole(paths.genesis, genesisSchema);
  const isOurs = genesis?.app_hash === rules.genesisHash.toUpperCase();
  if (!genesis || !isOurs || genesis.validators.length !== rules.genesis.validators.length) {
    const remedy = config.cometbft ? rebuild : "Copy it from another validator";
    throw new Error(`${paths.genesis} is missing, damaged or another chain's. ${remedy}.`);
  }
  // CometBFT would sleep until then, without a word.
  if (Date.parse(genesis.genesis_time) > Date.now() + CLOCK_TOLERANCE_MS) {
    throw new Error(`${CLOCK_FAULT.explanation}. The chain began at ${genesis.genesis_time}.`);
  }
  if (!existsSync(paths.config)) {
    throw new Error(
      `${paths.config} is missing. Copy another validator's, and give both laddr lines this one's ports.`,
    );
  }
  const founderKeys = genesis.validators.map(({ pub_key }) => Buffer.from(pub_key.value, "base64").toString("hex"));
  if (secretKey) {
    const index = rules.genesis.validators.findIndex(
      ({ publicKey }) => publicKey === rules.signatures.publicKeyOf(secretKey),
    );
    const address = cometAddressOf(founderKeys[index] ?? cometKeyOf("validator", secretKey).publicKey);
    if (readIfWhole(paths.validatorKey, keySchema)?.address.toLowerCase() !== address) {
      throw new Error(
        `${paths.validatorKey} is not the key of ${index < 0 ? "this node's card" : `validator ${index}`}. ${rebuild}.`,
      );
    }
  }
  const toml = readFileSync(paths.config, "utf8");
  const cometbft = config.cometbft ? undefined : settingsIn(toml, genesis);
  if (cometbft) writeConfig(dir, { ...config, engine: "cometbft", cometbft });

  mkdirSync(paths.data, { recursive: true, mode: 0o700 });
  if (secretKey && !readIfWhole(paths.validatorState, signedSchema)) {
    throw new Error(
      `${paths.validatorState} is missing or damaged, so CometBFT could sign twice and be slashed. ` +
        "Leave this validator stopped until the others have made two more blocks. Then write {} into that file, and start again.",
    );
  }
  return { paths, founderKeys, peers: peersIn(toml) ?? [], rpc: settingIn(toml, "rpc", "laddr") };
}
