import { rpc } from "@web/core/network/rpc";

rpc("/sample/hoot").catch(() => {});
