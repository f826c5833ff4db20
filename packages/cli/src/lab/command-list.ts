import type { CommandEntry } from "../command-list.ts";

export const LAB_COMMANDS: readonly CommandEntry[] = [];
