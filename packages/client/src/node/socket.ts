import WebSocket from "ws";
import type { OpenSocket } from "../transport.ts";

export const openSocket: OpenSocket = (url, headers, { greeting, onMessage, onClose }) => {
  const socket = new WebSocket(url, { headers });
  socket.on("open", () => socket.send(greeting));
  socket.on("message", onMessage).on("ping", onMessage);
  // A close follows every error.
  socket.on("error", () => {}).on("close", onClose);
  return () => socket.off("close", onClose).terminate();
};
