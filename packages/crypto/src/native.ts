import { createRequire } from "node:module";

/** Loads an optional native module. `SOFTBID_NATIVE=0` acts as if none were installed. */
export function loadNative<Module>(name: string): Module | undefined {
  if (process.env.SOFTBID_NATIVE === "0") return undefined;
  try {
    return createRequire(import.meta.url)(name);
  } catch {
    return undefined;
  }
}

export function pathOfNative(name: string): string {
  return createRequire(import.meta.url).resolve(name);
}
