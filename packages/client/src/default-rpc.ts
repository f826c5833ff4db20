export const DEFAULT_RPC_PORT = 8645;
export const DEFAULT_RPC_URL = `http://127.0.0.1:${DEFAULT_RPC_PORT}`;
