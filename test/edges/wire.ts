/** HTTP and WebSocket with nothing in between, for sending what the client never would. */
import { on, once } from "node:events";
import { request } from "node:http";
import { text } from "node:stream/consumers";
import { onTestFinished } from "vitest";
import { WebSocket } from "ws";

export const callOf = (method, params = {}, id = 1) => ({ jsonrpc: "2.0", id, method, params });

const encoded = (body) => (typeof body === "string" || Buffer.isBuffer(body) ? body : JSON.stringify(body));

/** Resolves with `{ status, headers, body, json }`. */
export async function http(url, { body = "", ...options } = {}) {
  const sent = request(url, options).on("error", () => {});
  const [response] = await once(sent.end(encoded(body)), "response");
  const reply = await text(response);
  const isJson = reply !== "" && response.headers["content-type"] === "application/json";
  return { status: response.statusCode, headers: response.headers, body: reply, json: isJson && JSON.parse(reply) };
}

export const post = (url, body, headers = {}) => http(url, { method: "POST", body, headers });

export async function openSocket(url, headers = {}) {
  const socket = new WebSocket(url, { headers });
  const messages = on(socket, "message");
  onTestFinished(() => socket.on("error", () => {}).terminate());
  await once(socket, "open");
  const next = async () => JSON.parse((await messages.next()).value[0]);
  const ask = (body) => {
    socket.send(encoded(body));
    return next();
  };
  return { socket, next, ask };
}
