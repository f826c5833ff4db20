/** For output that a page of the manual shows. Any run of spaces matches any other, and `…` matches the rest of what a line holds. */
export function patternOf(shown) {
  const literal = shown.replace(/[.*+?^${}()|[\]\\]/g, "\\$&");
  return new RegExp(literal.replace(/ *… */g, ".*").replace(/ +/g, " +"));
}
