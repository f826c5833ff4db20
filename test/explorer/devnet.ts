import { writeFileSync } from "node:fs";

/** No timer may run out on a busy machine, so that every count is known beforehand. */
export function servePatientDevnet(box, flags) {
  writeFileSync(box.path("params.json"), JSON.stringify({ revealWindowMs: 120_000, proposeTimeoutMs: 120_000 }));
  return box.serve(`devnet --params params.json ${flags}`);
}
