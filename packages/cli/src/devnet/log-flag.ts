import { LOG_LEVELS } from "@softbid/node/setup";
import { Option } from "commander";

export function logLevelFlag(): Option {
  return new Option("--log-level <level>", "for JSON logs on standard error").choices(LOG_LEVELS).default("warn");
}
