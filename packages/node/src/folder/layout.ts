/** Where things are in a devnet's folder and in a node's. It loads next to nothing, as `softbid status` starts here. */
import { existsSync, readdirSync, readFileSync, statSync } from "node:fs";
import { connect } from "node:net";
import { join } from "node:path";

export const DEFAULT_DEVNET_DIR = ".softbid";

export function pathsIn(dir: string) {
  return {
    genesis: join(dir, "genesis.json"),
    /** In a devnet's folder only. */
    accounts: join(dir, "accounts.json"),
    config: join(dir, "node.json"),
    secrets: join(dir, "secrets.json"),
    /** A validator's public half, to hand to the others. */
    card: join(dir, "card.json"),
    /** Its shares of the beacon keys that the validators have made. */
    beaconKeys: join(dir, "beacon-keys.json"),
    /** Present in a restored validator's folder until it may sign again. */
    hold: join(dir, "hold.json"),
    /** In a backup only, in place of the config. */
    backup: join(dir, "backup.json"),
    running: join(dir, "running.json"),
    chain: join(dir, "chain"),
    /** The parts of a snapshot, until it is whole. */
    joining: join(dir, "joining"),
    signed: join(dir, "signed"),
    envelopes: join(dir, "envelopes"),
  };
}

export function nodeDirOf(devnetDir: string, index: number): string {
  return join(devnetDir, `node${index}`);
}

/** Of a follower that a running devnet has added, and removes when it stops. */
export function followerDirOf(devnetDir: string, index: number): string {
  return join(devnetDir, `follower${index}`);
}

export function isNodeFolder(dir: string): boolean {
  return existsSync(pathsIn(dir).config);
}

/** In order of index. Some may be missing, as when they have moved to their own hosts. */
export function nodeDirsIn(devnetDir: string): string[] {
  try {
    const names = readdirSync(devnetDir).filter((name) => /^node\d+$/.test(name));
    names.sort((a, b) => a.length - b.length || (a < b ? -1 : 1));
    return names.map((name) => join(devnetDir, name)).filter(isNodeFolder);
  } catch {
    return [];
  }
}

/** Stays the same when a folder is moved or reached by another path, and differs in a copy. */
export function identityOf(dir: string): string {
  const { dev, ino } = statSync(dir, { bigint: true });
  return `${dev}:${ino}`;
}

/** The RPC address of the node that runs in this folder, if one does. A killed node and a copied folder keep the note. */
export async function runningUrlOf(dir: string): Promise<string | undefined> {
  try {
    const { pid, rpc, folder } = JSON.parse(readFileSync(pathsIn(dir).running, "utf8"));
    if (folder !== undefined && folder !== identityOf(dir)) return undefined;
    process.kill(pid, 0);
    const { hostname, port } = new URL(rpc);
    await new Promise<void>((resolve, reject) => {
      const socket = connect(Number(port || 80), hostname.replace(/^\[|\]$/g, ""), () => {
        socket.destroy();
        resolve();
      }).on("error", reject);
    });
    return rpc;
  } catch {
    return undefined;
  }
}
