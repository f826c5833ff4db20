import { writeFileSync } from "node:fs";

/** Writes genesis parameters into a sandbox, and returns the flag that names them. */
export function paramsFlag(box, params) {
  writeFileSync(box.path("params.json"), JSON.stringify(params));
  return "--params=params.json";
}

/**
 * For any test that counts on a reveal or on who mines. A slow machine then loses no reveal and costs no validator its
 * turn, and a fast one loses no time, since these waits end as soon as the messages come.
 */
export const PATIENT = { revealWindowMs: 120_000, proposeTimeoutMs: 120_000 };

export const patientFlag = (box, params = {}) => paramsFlag(box, { ...PATIENT, ...params });
