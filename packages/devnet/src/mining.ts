import type { Mining } from "@softbid/client/rpc";
import type { MemberOptions } from "./calls.ts";
import { AUTO_WINDOW_MS } from "./limits.ts";

/** How a way of mining looks to each node. Automatic blocks are manual ones that the parent asks for. */
export function paceOptions(mining: Mining, chosenWindowMs: unknown): Pick<MemberOptions, "mining" | "leastWindowMs"> {
  const isPatient = mining === "auto" && chosenWindowMs === undefined;
  return { mining: mining === "timed", leastWindowMs: isPatient ? AUTO_WINDOW_MS : 0 };
}

export function miningOf(option: boolean | Mining = true): Mining {
  return option === true ? "timed" : option || "manual";
}
