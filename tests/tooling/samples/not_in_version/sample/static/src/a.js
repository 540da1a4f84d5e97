import { jsonrpc } from "@web/core/network/rpc_service";
jsonrpc("/ping");
