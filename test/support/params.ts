import { writeFileSync } from "node:fs";

/** Writes genesis parameters into a sandbox, and returns the flag that names them. */
export function paramsFlag(box, params) {
  writeFileSync(box.path("params.json"), JSON.stringify(params));
  return "--params=params.json";
}
