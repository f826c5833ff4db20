/** The command line itself is wrong, which exits with status 2. Any other error exits with 1. */
export class UsageError extends Error {}

export function cannotWrite(flag: string, path: string, { code }: NodeJS.ErrnoException): Error {
  return new Error(`cannot write ${path} (${code}). Give ${flag} a file in a folder that you can write to.`);
}
