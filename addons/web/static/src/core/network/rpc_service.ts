export { rpcService } from "@web/odoo17/services";
export {
  ConnectionAbortedError,
  ConnectionLostError,
  makeErrorFromResponse,
  rpc as jsonrpc,
  RPCError,
} from "./rpc";
