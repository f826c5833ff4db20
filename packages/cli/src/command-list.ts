import type { Command } from "commander";
import { LAB_COMMANDS } from "./lab/command-list.ts";

export interface CommandEntry {
  readonly name: string;
  readonly group: string;
  readonly summary: string;
  load(): Promise<{ define(command: Command): void }>;
}

export const COMMANDS: readonly CommandEntry[] = [...LAB_COMMANDS];
