/** Remembers a result for as long as the object that it came from lives. */
export function oncePer<Source extends object, Result>(work: (source: Source) => Result): (source: Source) => Result {
  const results = new WeakMap<Source, Result>();
  return (source) => {
    const result = results.get(source) ?? work(source);
    results.set(source, result);
    return result;
  };
}
