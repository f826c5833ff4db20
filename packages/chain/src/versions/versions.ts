import type { Genesis } from "../types/genesis.ts";
import type { RulesVersion } from "./version.ts";
import { VERSION_1 } from "./version-1.ts";
import { VERSION_2 } from "./version-2.ts";
import { VERSION_3 } from "./version-3.ts";

const VERSIONS: readonly RulesVersion[] = [VERSION_1, VERSION_2, VERSION_3];

/** That of new chains. It changes whenever two releases could disagree about a block, down to the last bit of a price. */
export const RULES_VERSION = VERSIONS.length;

export function versionOf({ rulesVersion }: Pick<Genesis, "rulesVersion">): RulesVersion {
  return VERSIONS[rulesVersion - 1];
}
