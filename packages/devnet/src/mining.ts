import type { Mining } from "@softbid/client/rpc";
import type { AgentOptions } from "./calls.ts";
import { AUTO_WINDOW_MS } from "./limits.ts";

/** How a way of mining looks to each node. Automatic blocks are manual ones that the supervisor asks for. */
export function paceOptions(mining: Mining, chosenWindowMs: unknown): Pick<AgentOptions, "mining" | "leastWindowMs"> {
  const isPatient = mining === "auto" && chosenWindowMs === undefined;
  return { mining: mining === "timed", leastWindowMs: isPatient ? AUTO_WINDOW_MS : 0 };
}

export function miningOf(option: boolean | Mining = true): Mining {
  return option === true ? "timed" : option || "manual";
}
