/**
 * A backup is a node's files, a list of their hashes, and a description in place of `node.json`, so that it cannot be
 * run as it is. The node takes no part, so whoever can read its keys can back it up, and nobody else.
 */
import { existsSync, readFileSync, realpathSync, rmSync } from "node:fs";
import { dirname, join, relative, resolve, sep } from "node:path";
import { hexSchema } from "@softbid/chain";
import { OWNER_ONLY, readVersioned, writeFileDurably } from "@softbid/client/files";
import * as z from "zod";
import { cometPathsIn, engineOf } from "../engines/cometbft/layout.ts";
import { writeHold } from "../folder/hold.ts";
import { pathsIn } from "../folder/layout.ts";
import { ENGINES, readNodeFolder } from "../folder/node-folder.ts";
import { readBeaconShares, readKeys } from "../folder/node-keys.ts";
import { loadRules } from "../runtime/stores.ts";
import { ChainStore } from "../store/chain-store.ts";
import { bytesIn, fillFolder, sha256Of, UNFINISHED, withOpenFile, writeCopy } from "./files.ts";
import { filesIn, LiveCopy } from "./live-copy.ts";

const DESCRIPTION = pathsIn("").backup;
/** In the form that `sha256sum --check` reads. */
const SUMS = "SHA256SUMS";
/** No part of a path is `..`, so none leads out of the folder. */
const SUM_LINE = /^([0-9a-f]{64}) {2}([\w-][^/\\]*(?:\/(?!\.\.(?:\/|$))[^/\\]+)*)$/;

const descriptionSchema = z.strictObject({
  takenAt: z.string(),
  genesisHash: hexSchema(32),
  height: z.int().min(0),
  hash: hexSchema(32),
  engine: z.enum(ENGINES),
  /** Whether it holds a key that signs, or may come to. */
  hasKeys: z.boolean(),
  /** Whether the other validators could make no block without it. */
  isNeeded: z.boolean(),
  bytes: z.int().min(0),
  sumsHash: hexSchema(32),
  /** The text of `node.json`. */
  config: z.string(),
});

export type BackupSummary = Omit<z.output<typeof descriptionSchema>, "sumsHash" | "config">;
type OnProgress = (share: number) => void;

function keptNames(): string[] {
  const { running, accounts, joining, hold, backup, ...kept } = pathsIn("");
  return [...Object.values(kept), cometPathsIn("").home];
}

function isWithin(dir: string, path: string): boolean {
  let existing = resolve(path);
  while (!existsSync(existing)) existing = dirname(existing);
  const [first] = relative(realpathSync(dir), realpathSync(existing)).split(sep);
  return first !== ".." && !first.includes(":");
}

/** Opens the copy as a node would, so that a damaged node is found out now and not when it is needed. */
async function inspect(dir: string, copy: string, rulePath?: string) {
  const { genesis, config } = readNodeFolder(copy);
  const rules = await loadRules(genesis, rulePath);
  try {
    const { own } = readKeys(copy, rules, config.validator);
    readBeaconShares(copy, rules);
    const store = await ChainStore.open(pathsIn(copy).chain, rules);
    const { height, state, validators } = await store.loadChain().finally(() => store.close());
    const publicKey = own && rules.signatures.publicKeyOf(own.secretKey);
    const isNeeded = validators.members.filter((member) => member.publicKey !== publicKey).length < validators.quorum;
    return { genesisHash: rules.genesisHash, height, hash: state.hash, hasKeys: own !== undefined, isNeeded };
  } catch (error) {
    throw new Error(`no backup was made: ${(error as Error).message.replaceAll(join(copy, sep), join(dir, sep))}`);
  }
}

/** Works whether the node is running or stopped, and writes nothing to its folder. */
export async function backUp(
  dir: string,
  to: string,
  rulePath?: string,
  onProgress?: OnProgress,
): Promise<BackupSummary> {
  await loadRules(readNodeFolder(dir).genesis, rulePath);
  if (isWithin(dir, to)) throw new Error(`${to} is inside the node's folder, and would be lost with it. Name another.`);
  const expected = bytesIn(dir, filesIn(dir, keptNames()));
  let done = 0;
  const onBytes = (bytes: number) => {
    done += bytes;
    onProgress?.(Math.min(1, done / expected / 2));
  };
  await fillFolder(to, expected, DESCRIPTION, async () => {
    await new LiveCopy(dir, keptNames(), to, onBytes).run();
    const takenAt = new Date().toISOString();
    const config = readFileSync(pathsIn(to).config, "utf8");
    const found = { engine: engineOf(to), ...(await inspect(dir, to, rulePath)) };
    rmSync(pathsIn(to).config);
    const names = filesIn(to, keptNames());
    const lines = [];
    for (const name of names) {
      lines.push(`${await sha256Of(join(to, name))}  ${name}\n`);
      onBytes(bytesIn(to, [name]));
    }
    writeFileDurably(join(to, SUMS), lines.join(""), OWNER_ONLY);
    const sumsHash = await sha256Of(join(to, SUMS));
    return `${JSON.stringify({ format: 1, takenAt, ...found, bytes: bytesIn(to, names), sumsHash, config }, null, 2)}\n`;
  });
  return readBackup(to).summary;
}

function readBackup(from: string) {
  if (!existsSync(join(from, DESCRIPTION))) {
    const cause = existsSync(join(from, UNFINISHED)) ? "is a backup that was never finished" : "is not a backup";
    throw new Error(`${from} ${cause}. Name a folder that softbid backup has written.`);
  }
  const { sumsHash, config, ...summary } = readVersioned(join(from, DESCRIPTION), descriptionSchema);
  return { sumsHash, config, summary };
}

/** A node with keys comes back on hold. */
export async function restore(from: string, dir: string, onProgress?: OnProgress): Promise<BackupSummary> {
  const { sumsHash, config, summary } = readBackup(from);
  const damaged = (name: string) => new Error(`${join(from, name)} is missing or damaged. Restore another backup.`);
  if (!existsSync(join(from, SUMS)) || (await sha256Of(join(from, SUMS))) !== sumsHash) throw damaged(SUMS);
  const lines = readFileSync(join(from, SUMS), "utf8").trimEnd().split("\n");
  await fillFolder(dir, summary.bytes, pathsIn("").config, async () => {
    if (summary.hasKeys) writeHold(dir, { signNow: false });
    for (const [index, line] of lines.entries()) {
      const [, sum, name] = SUM_LINE.exec(line) ?? [];
      if (!name || !existsSync(join(from, name))) throw damaged(name ?? SUMS);
      await withOpenFile(join(from, name), (file) => writeCopy(join(dir, name), file));
      if ((await sha256Of(join(dir, name))) !== sum) throw damaged(name);
      onProgress?.((index + 1) / lines.length);
    }
    return config;
  });
  return summary;
}
