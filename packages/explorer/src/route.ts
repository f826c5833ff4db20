/** Longer than any id or address. */
export const MAX_TEXT_LENGTH = 200;

/** `#/auction/7?show=won` has the name `auction` and the id `7`. */
export interface Route {
  readonly name: string;
  readonly id: string;
  readonly query: URLSearchParams;
}

function decoded(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}

export function parseRoute(hash: string): Route {
  const [path, ...query] = hash.replace(/^#?\/?/, "").split("?");
  const [name, ...id] = path.slice(0, MAX_TEXT_LENGTH).replace(/\/$/, "").split("/");
  return { name, id: decoded(id.join("/")), query: new URLSearchParams(query.join("?")) };
}

export function href(name: string, id: string | number = "", query: Record<string, string | number> = {}): string {
  const search = new URLSearchParams(Object.entries(query).map(([key, value]) => [key, `${value}`])).toString();
  return `#/${name}${id === "" ? "" : `/${encodeURIComponent(id)}`}${search && `?${search}`}`;
}

/** A height, an index or a page number. */
export function wholeNumber(text: string | null): number | undefined {
  return text !== null && /^\d{1,10}$/.test(text) && Number(text) <= 0xffff_ffff ? Number(text) : undefined;
}
