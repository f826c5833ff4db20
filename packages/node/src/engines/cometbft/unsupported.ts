import { InvalidInputError } from "@softbid/chain";
import type { EngineName } from "../../folder/node-folder.ts";

const WHY_NOT: Readonly<Record<string, string>> = {
  snapshot: "CometBFT cannot go back",
  revert: "CometBFT cannot go back",
  partition: "it would not reach CometBFT's own links",
  delay: "it would not reach CometBFT's own links",
  "double-sign": "stock CometBFT signs the votes, and never twice",
};

/** Takes the name of a devnet's control, or of a cheat. */
export function refuseIfUnsupported(engine: EngineName, name: string): void {
  if (engine !== "cometbft" || !WHY_NOT[name]) return;
  throw new InvalidInputError(
    `${name} needs the built-in engine, since ${WHY_NOT[name]}. Use a chain made without --engine.`,
  );
}
