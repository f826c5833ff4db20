import { paramsFlag } from "../support/params.ts";

/** No timer may run out on a busy machine, so that every count is known beforehand. */
export function servePatientDevnet(box, flags) {
  const patient = paramsFlag(box, { revealWindowMs: 120_000, proposeTimeoutMs: 120_000 });
  return box.serve(`devnet ${patient} ${flags}`);
}
