/** In a checkout the command is not on the PATH, and `npx` finds it. */
export function commandName(): string {
  return process.env.npm_package_name === "softbid" || process.env.npm_command === "exec" ? "npx softbid" : "softbid";
}

export function shellWord(text: string): string {
  return /^[\w./:@-]+$/.test(text) ? text : `'${text.replaceAll("'", "'\\''")}'`;
}
