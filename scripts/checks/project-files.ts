import { execFileSync } from "node:child_process";
import { existsSync } from "node:fs";

/** What a fresh clone would hold if the working tree were committed. */
export function projectFiles(): string[] {
  const listing = execFileSync("git", ["ls-files", "-z", "--cached", "--others", "--exclude-standard"]);
  return listing.toString().split("\0").filter(existsSync);
}
