import { builtFile } from "./built-file.ts";

export interface Page {
  readonly status: number;
  readonly type: string;
  readonly body: string | Uint8Array;
}

const FILES = new Map([
  ["/", { name: "index.html", type: "text/html; charset=utf-8" }],
  ["/app.js", { name: "app.js", type: "text/javascript; charset=utf-8" }],
  ["/repricing.js", { name: "repricing.js", type: "text/javascript; charset=utf-8" }],
  ["/app.css", { name: "app.css", type: "text/css; charset=utf-8" }],
]);

export const CONTENT_POLICY =
  "default-src 'none'; script-src 'self'; style-src 'self' 'unsafe-inline'; connect-src 'self'; img-src 'self' data:; frame-ancestors 'none'";

export async function explorerPage(path: string): Promise<Page | undefined> {
  const file = FILES.get(path);
  if (!file) return undefined;
  const body = await builtFile(`explorer/${file.name}`);
  if (body) return { status: 200, type: file.type, body };
  return { status: 404, type: "text/plain", body: "The explorer is not built. Run npm run build.\n" };
}
