import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { hexSchema } from "@softbid/chain";
import { readVersioned, writeVersioned } from "@softbid/client/files";
import type { Hex } from "@softbid/crypto";
import * as z from "zod";
import { explainStoreFault } from "../store/errors.ts";

const PLAN_FILE = "plan.json";
const planSchema = z.strictObject({ trust: hexSchema(32).optional(), height: z.int().min(1).optional() });

/** What a join that is cut short needs in order to go on. */
export type Plan = z.output<typeof planSchema>;

/** The parts of a snapshot that have come so far, each named by its hash. They are not synced, so check what you read. */
export class Staging {
  readonly #path: string;

  constructor(path: string) {
    this.#path = path;
  }

  /** Nothing unless a join is under way. */
  readPlan(): Plan | undefined {
    const file = join(this.#path, PLAN_FILE);
    return existsSync(file) ? readVersioned(file, planSchema) : undefined;
  }

  writePlan(plan: Plan): void {
    this.#explained(() => {
      mkdirSync(this.#path, { recursive: true, mode: 0o700 });
      writeVersioned(join(this.#path, PLAN_FILE), plan);
    });
  }

  read(hash: Hex): Uint8Array | undefined {
    const file = join(this.#path, hash);
    return this.#explained(() => (existsSync(file) ? readFileSync(file) : undefined));
  }

  write(hash: Hex, part: Uint8Array): void {
    this.#explained(() => writeFileSync(join(this.#path, hash), part));
  }

  /** Removes the parts that a newer snapshot has no use for. */
  keepOnly(hashes: readonly Hex[]): void {
    const kept = new Set([PLAN_FILE, ...hashes]);
    this.#explained(() => {
      for (const name of readdirSync(this.#path)) if (!kept.has(name)) rmSync(join(this.#path, name));
    });
  }

  remove(): void {
    this.#explained(() => rmSync(this.#path, { recursive: true, force: true }));
  }

  #explained<T>(work: () => T): T {
    try {
      return work();
    } catch (error) {
      throw explainStoreFault(this.#path, error);
    }
  }
}
