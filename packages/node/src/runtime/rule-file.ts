import { readFileSync, realpathSync, statSync } from "node:fs";
import type { Params } from "@softbid/chain";
import { importRule } from "@softbid/client/files";
import { type Hex, sha256 } from "@softbid/crypto";
import type { FeeRule } from "@softbid/mechanism";
import { checkShape } from "@softbid/mechanism/custom";

import { forChain } from "./rule-for-chain.ts";

const MAX_RULE_BYTES = 16 * 1024 * 1024;

function hashOf(path: string): Hex {
  const file = statSync(path, { throwIfNoEntry: false });
  if (!file?.isFile() || file.size > MAX_RULE_BYTES)
    throw new Error(`${path} is not a file of up to 16 MiB. Give --rule the path of a module.`);
  return sha256(readFileSync(path));
}

/** Node runs a module once, and keeps it. */
const hashWhenLoaded = new Map<string, Hex>();

async function importOnce(path: string, hash: Hex): Promise<FeeRule> {
  const location = realpathSync(path);
  if ((hashWhenLoaded.get(location) ?? hash) !== hash) {
    throw new Error(`${path} has changed since this process loaded it. Give the new rule a file of its own.`);
  }
  hashWhenLoaded.set(location, hash);
  return importRule(path, (exported) => forChain(checkShape(exported)));
}

/** What a new genesis says of a user's own rule. */
export async function pinRule(path: string): Promise<Pick<Params, "mechanism" | "ruleHash" | "ruleTakesSizes">> {
  const ruleHash = hashOf(path);
  const { name, takesSizes } = await importOnce(path, ruleHash);
  return { mechanism: name.replace(/[^\w.-]/g, "-"), ruleHash, ...(takesSizes && { ruleTakesSizes: true }) };
}

/** The path must come from the operator, never from a folder or a peer. No other file than the pinned one is run. */
export function loadPinnedRule(path: string, { mechanism, ruleHash }: Params): Promise<FeeRule> {
  if (ruleHash === undefined) throw new Error(`this chain runs the built-in rule ${mechanism}. Leave --rule out.`);
  if (hashOf(path) !== ruleHash) {
    throw new Error(
      `${path} is not this chain's rule, whose SHA-256 is ${ruleHash}. Give --rule that file, unchanged.`,
    );
  }
  return importOnce(path, ruleHash);
}
