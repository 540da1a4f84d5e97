import { once } from "node:events";
import { existsSync, readFileSync, statSync } from "node:fs";
import http from "node:http";
import path from "node:path";
import { lookup } from "mrmime";

/** A plain host that knows only the files of a folder. `answerFirst` may take a request, and then gives true. */
export async function hostFolder(root, answerFirst = (_request, _response) => false) {
  const server = http.createServer((request, response) => {
    if (answerFirst(request, response)) return;
    const name = decodeURIComponent(request.url.replace(/\?.*/, "").replace(/\/$/, "/index.html"));
    const file = path.join(root, name);
    if (existsSync(file) && statSync(file).isFile())
      response.setHeader("Content-Type", lookup(file) ?? "text/plain").end(readFileSync(file));
    else response.writeHead(404).end("The host has no such file.");
  });
  await once(server.listen(0, "127.0.0.1").unref(), "listening");
  return {
    origin: `http://127.0.0.1:${server.address().port}`,
    close: () => server.close().closeAllConnections(),
  };
}
