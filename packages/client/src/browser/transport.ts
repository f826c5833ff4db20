import type { Fetch, OpenSocket } from "../transport.ts";

export const defaultFetch: Fetch = (url, request) => fetch(url, request);

/** A page cannot give a socket headers. If a proxy refuses it for that, the client falls back on asking. */
export const openSocket: OpenSocket = (url, _headers, { greeting, onMessage, onClose }) => {
  const socket = new WebSocket(url);
  socket.onopen = () => socket.send(greeting);
  socket.onmessage = onMessage;
  socket.onclose = onClose;
  return () => {
    socket.onmessage = socket.onclose = null;
    socket.close();
  };
};
