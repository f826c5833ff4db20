import type { BlockSummary } from "@softbid/client/rpc";
import type { Misbehaviour } from "../strategies/misbehaviour.ts";

export const LOG_LEVELS = ["debug", "info", "warn", "error", "silent"] as const;

/** What is left out comes from the folder's `node.json`, or from the genesis. */
export interface NodeOptions {
  readonly dir: string;
  /** A genesis file, to follow its chain from an empty folder. */
  readonly genesis?: string;
  /** Multiaddrs to dial, beside those in the folder. */
  readonly peers?: readonly string[];
  readonly listen?: string;
  readonly rpcPort?: number;
  readonly rpcHost?: string;
  readonly rpcAllowHost?: readonly string[];
  readonly rpcAllowOrigin?: readonly string[];
  /** The path of the module with the chain's fee rule, if its genesis pins one. */
  readonly rule?: string;
  readonly blockTimeMs?: number;
  /** With false, blocks come only from the `mine` method. */
  readonly mining?: boolean;
  readonly misbehave?: readonly Misbehaviour[];
  /** For JSON logs on standard error. The default is `warn`. */
  readonly logLevel?: (typeof LOG_LEVELS)[number];
  readonly onBlock?: (block: BlockSummary) => void;
}
