import { existsSync, mkdirSync } from "node:fs";
import { type Genesis, genesisFromJson, genesisToJson, hexSchema } from "@softbid/chain";
import { OWNER_ONLY, readJsonFile, readVersioned, writeJsonFile, writeVersioned } from "@softbid/client/files";
import * as z from "zod";
import { endpointOf } from "../network/addresses.ts";
import { MAX_PEERS } from "../network/limits.ts";
import { isNodeFolder, pathsIn } from "./layout.ts";

const multiaddrSchema = z.string().refine(endpointOf, "expected a TCP multiaddr, like /ip4/127.0.0.1/tcp/9645");

export const ENGINES = ["builtin", "cometbft"] as const;
export type EngineName = (typeof ENGINES)[number];

/** With the genesis and the secrets, this is enough to write `cometbft/config` again. Its addresses are CometBFT's. */
const cometSettingsSchema = z.strictObject({
  genesisTime: z.string(),
  validatorKeys: z.array(z.base64()),
  listen: z.string(),
  rpc: z.string(),
  peers: z.array(z.string()),
});

const configSchema = z.strictObject({
  listen: multiaddrSchema,
  peers: z.array(multiaddrSchema).max(MAX_PEERS),
  rpcPort: z.int().min(0).max(65_535),
  validator: z.int().min(0).nullable(),
  engine: z.enum(ENGINES).optional(),
  cometbft: cometSettingsSchema.optional(),
});

const secretsSchema = z.strictObject({
  peerKey: hexSchema(64),
  secretKey: hexSchema(32).optional(),
  beaconSecretKey: hexSchema(32).optional(),
});

export type CometSettings = z.output<typeof cometSettingsSchema>;
export type NodeConfig = z.output<typeof configSchema>;
export type Secrets = z.output<typeof secretsSchema>;

export interface NodeFolder {
  readonly genesis: Genesis;
  readonly config: NodeConfig;
}

export function readGenesisFile(path: string): Genesis {
  return genesisFromJson(readJsonFile(path), `${path} is not a usable genesis`);
}

export function readNodeFolder(dir: string): NodeFolder {
  if (!isNodeFolder(dir)) {
    if (existsSync(pathsIn(dir).backup)) throw new Error(`${dir} is a backup. Make a node of it with softbid restore.`);
    const remedy = existsSync(pathsIn(dir).accounts)
      ? "Pass one of the node folders inside it, such as node0"
      : "Make one with softbid init, or pass --genesis FILE to follow a chain";
    throw new Error(`${dir} is not a node's folder. ${remedy}.`);
  }
  const { genesis } = pathsIn(dir);
  if (!existsSync(genesis)) throw new Error(`${genesis} is missing. Run softbid node there with --genesis FILE.`);
  return { genesis: readGenesisFile(genesis), config: readConfig(dir) };
}

export function readConfigFile(path: string): NodeConfig {
  return readVersioned(path, configSchema);
}

export function readConfig(dir: string): NodeConfig {
  return readConfigFile(pathsIn(dir).config);
}

export function writeConfig(dir: string, config: NodeConfig): void {
  writeVersioned(pathsIn(dir).config, config);
}

export function readSecrets(dir: string): Secrets {
  return readVersioned(pathsIn(dir).secrets, secretsSchema);
}

/** The config comes last, since it is what marks the folder as whole. */
export function writeNodeFolder(dir: string, { genesis, config }: NodeFolder, secrets: Secrets): void {
  mkdirSync(dir, { recursive: true, mode: 0o700 });
  writeJsonFile(pathsIn(dir).genesis, genesisToJson(genesis));
  writeVersioned(pathsIn(dir).secrets, secrets, OWNER_ONLY);
  writeConfig(dir, config);
}
