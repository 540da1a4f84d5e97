import { download } from "@web/core/network/download";
import { post } from "@web/core/network/http_service";
import { rpc } from "@web/core/network/rpc";

globalThis.probe = { download, post, rpc };
