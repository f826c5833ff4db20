import { dirname } from "node:path";
import { ErrorCode, RpcError } from "@softbid/client/rpc";
import { writeFaultAt } from "../folder/file-faults.ts";

export class StoreError extends Error {}

export class FolderInUseError extends StoreError {
  constructor(dir: string) {
    super(`${dir} is in use by another node or command. Stop it, or choose another --dir.`);
  }
}

export class DamagedStoreError extends StoreError {
  constructor(path: string, fault: string) {
    const remedy = path.endsWith("signed")
      ? "Stop this validator until the chain has moved on by itself, then delete that folder and start again"
      : path.endsWith("envelopes")
        ? "Delete that folder and start again. The other validators can open the bids that it held"
        : "Delete that folder and start again, and the node will fetch the chain from its peers";
    const alone = "A chain that cannot go on without this node needs a copy of the folder, or --reset";
    super(`the store ${path} is damaged: ${fault}. ${remedy}. ${alone}.`);
  }
}

/** No fault of the store's, so it stops nothing. */
export class PrunedError extends RpcError {
  constructor(what: string, earliestHeight: number) {
    const message = `${what} pruned: the oldest block that this node holds is ${earliestHeight}. Ask a node that keeps more.`;
    super(ErrorCode.notFound, message, { earliestHeight });
  }
}

/** For a reader that can do without old blocks. Pruning goes on while it reads, so it cannot just check first. */
export function unlessPruned<T>(reading: Promise<T>): Promise<T | undefined> {
  return reading.catch((error) => {
    if (!(error instanceof PrunedError)) throw error;
    return undefined;
  });
}

/** Turns what LevelDB or the file system says into a cause and a remedy. */
export function explainStoreFault(path: string, error: unknown): StoreError {
  if (error instanceof StoreError) return error;
  const { message, code } = ((error as Error).cause ?? error) as Error & { code?: string };
  if (code === "LEVEL_LOCKED") return new FolderInUseError(dirname(path));
  if (/read-only file system/i.test(message) || (/ENOENT.*mkdir/.test(message) && writeFaultAt(path) === "EROFS")) {
    return new StoreError(`the disk that holds ${path} is read-only. Copy the folder to one that you can write to.`);
  }
  if (/no space left|quota exceeded|file too large/i.test(message)) {
    const remedy = "Free some space and start again: no final block is lost, and the node catches up from its peers";
    return new StoreError(`the disk that holds ${path} is full. ${remedy}.`);
  }
  if (message.includes("create_if_missing")) return new DamagedStoreError(path, "its file CURRENT is missing");
  if (code === "LEVEL_CORRUPTION" || /corruption|invalid argument|no such file/i.test(message)) {
    // LevelDB may quote the damaged bytes.
    return new DamagedStoreError(path, message.replace(/[^ -~]/g, "?"));
  }
  return new StoreError(`cannot use the store ${path}: ${message}. Check the disk and the folder's permissions.`);
}
