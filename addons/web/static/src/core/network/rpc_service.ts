export { rpcService } from "@web/core/versions/services_17";
export {
  ConnectionAbortedError,
  ConnectionLostError,
  makeErrorFromResponse,
  rpc as jsonrpc,
  RPCError,
} from "./rpc";
