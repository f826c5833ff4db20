import { execFileSync, spawnSync } from "node:child_process";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { request } from "node:http";
import { createServer } from "node:https";
import { join } from "node:path";
import { onTestFinished } from "vitest";
import { sandbox } from "./sandbox.ts";

export const HAS_OPENSSL = spawnSync("openssl", ["version"]).status === 0;

/** A TLS proxy on loopback before a node. It wants `x-token` on all but `pages`, which it serves itself. */
export async function tlsProxy(rpcUrl, token, pages = {}) {
  const { dir } = sandbox();
  const [key, certificate] = [join(dir, "key.pem"), join(dir, "certificate.pem")];
  const asked = "req -x509 -newkey rsa:2048 -nodes -days 1 -subj /CN=proxy -addext subjectAltName=IP:127.0.0.1";
  execFileSync("openssl", [...asked.split(" "), "-keyout", key, "-out", certificate], { stdio: "ignore" });
  const forward = ({ url, method, headers }) => request(rpcUrl + url, { method, headers, agent: false });
  const sockets = [];
  const server = createServer({ key: readFileSync(key), cert: readFileSync(certificate) }, (asking, response) => {
    const [type, body] = pages[asking.url] ?? [];
    if (type) return response.writeHead(200, { "content-type": type }).end(body);
    if (asking.headers["x-token"] !== token) return response.writeHead(401).end();
    const onward = forward(asking).on("error", () => response.destroy());
    asking.pipe(onward).on("response", (answer) => answer.pipe(response.writeHead(answer.statusCode, answer.headers)));
  });
  server.on("upgrade", (asking, socket) => {
    socket.on("error", () => {});
    if (asking.headers["x-token"] !== token) return socket.end("HTTP/1.1 401 Unauthorized\r\n\r\n");
    const onward = forward(asking).on("error", () => socket.destroy());
    onward.end().on("upgrade", ({ headers }, node) => {
      const lines = Object.entries(headers).map(([name, value]) => `${name}: ${value}\r\n`);
      socket.write(`HTTP/1.1 101 Switching Protocols\r\n${lines.join("")}\r\n`);
      socket.pipe(node.on("error", () => socket.destroy())).pipe(socket);
      sockets.push(socket);
    });
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => {
    for (const socket of sockets) socket.destroy();
    server.close().closeAllConnections();
  });
  return { url: `https://127.0.0.1:${server.address().port}`, certificate, sockets };
}
