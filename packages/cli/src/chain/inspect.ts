import type { Caller } from "@softbid/client/rpc";
import { print, printJson } from "../terminal/output.ts";
import { type SourceFlags, withNode } from "./source.ts";

/** Asks a node one thing, and prints the answer for people or for programs. */
export async function inspect<View>(
  flags: SourceFlags,
  ask: (node: Caller) => Promise<View>,
  describe: (view: View) => string,
): Promise<View> {
  const view = await withNode(flags, ask);
  if (flags.json) printJson(view);
  else print(describe(view));
  return view;
}
