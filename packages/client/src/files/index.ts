export { OWNER_ONLY, writeFileDurably, writeJsonFile } from "./durable-file.ts";
export { readJsonFile } from "./read-json.ts";
export { importRule } from "./rule-module.ts";
export { readVersioned, writeVersioned } from "./versioned.ts";
