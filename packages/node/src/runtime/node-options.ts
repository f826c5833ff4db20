import { type BlockSummary, type Joining, MISBEHAVIOURS } from "@softbid/client/rpc";
import { number, oneOf, satisfying, whole } from "@softbid/options/schemas";
import * as z from "zod";
import { MAX_PEERS } from "../network/limits.ts";
import { DEFAULT_SHARE, type Misbehaviour } from "../strategies/misbehaviour.ts";

export const LOG_LEVELS = ["debug", "info", "warn", "error", "silent"] as const;
export const SYNC_MODES = ["full", "snapshot"] as const;

/** What is left out comes from the folder's `node.json`, or from the genesis. */
export interface NodeOptions {
  readonly dir: string;
  /** A genesis file, for an empty folder, which follows its chain, or for a new validator's. */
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
  /** Drop all but this many of the latest blocks. By default, every block is kept. */
  readonly keepBlocks?: number;
  /** With `snapshot`, a node that has no blocks fetches the state from its peers. The default, `full`, replays the chain. */
  readonly sync?: (typeof SYNC_MODES)[number];
  /** The hash of a recent block, which a snapshot must follow from. */
  readonly trust?: string;
  readonly onJoining?: (progress: Joining) => void;
  /** For JSON logs on standard error. The default is `warn`. */
  readonly logLevel?: (typeof LOG_LEVELS)[number];
  readonly onBlock?: (block: BlockSummary) => void;
}

export const cheatShape = { kind: oneOf(MISBEHAVIOURS), share: number(0, 1).default(DEFAULT_SHARE) };
const MAX_TIMER_MS = 2 ** 31 - 1;
const texts = z.array(z.string());

export const nodeOptions = z.object({
  dir: z.string(),
  genesis: z.string().optional(),
  peers: texts.max(MAX_PEERS, `a node may have ${MAX_PEERS} peers. Name fewer`).optional(),
  listen: z.string().optional(),
  // A program may pass it straight from its environment.
  rpcPort: z.preprocess((port) => (/^\d+$/.test(`${port}`) ? Number(port) : port), whole(0, 65_535)).optional(),
  rpcHost: z.string().optional(),
  rpcAllowHost: texts.optional(),
  rpcAllowOrigin: texts.optional(),
  rule: z.string().optional(),
  blockTimeMs: number(0, MAX_TIMER_MS).optional(),
  mining: z.boolean().optional(),
  misbehave: z.array(z.object(cheatShape)).optional(),
  keepBlocks: whole(1, 2 ** 32 - 1).optional(),
  sync: oneOf(SYNC_MODES).optional(),
  trust: z
    .string()
    .regex(/^(0x)?[0-9a-f]{64}$/i, "expected a block's whole hash, of 64 hexadecimal digits")
    .transform((hash) => hash.slice(-64).toLowerCase())
    .optional(),
  onJoining: satisfying<NodeOptions["onJoining"]>((value) => typeof value === "function", "a function").optional(),
  logLevel: oneOf(LOG_LEVELS).optional(),
  onBlock: satisfying<NodeOptions["onBlock"]>((value) => typeof value === "function", "a function").optional(),
} satisfies Record<keyof NodeOptions, z.ZodType>);
