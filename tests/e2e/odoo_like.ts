import { once } from "node:events";
import http from "node:http";
import { createRequestListener } from "@remix-run/node-fetch-server";
import { WebSocketServer } from "ws";
import { cookieOf, Sessions } from "../../server-mock/web/cookies";
import { install, LIBRARY, LIBRARY_MOCK } from "../server-mock/support";

const CALLS_WITHOUT_DATABASE = /^\/web\/(webclient\/version_info|database\/list|session\/authenticate)$/;

/** The mock, with the habits that a real Odoo 18 with two databases has beyond it. */
export async function startOdooLike() {
  const sessions = new Sessions();
  const { server: backend } = await install(LIBRARY, { sessions, mocks: [LIBRARY_MOCK] });
  const sockets = new WebSocketServer({ noServer: true });
  const channels = new Map();
  let debug = "";

  backend.define({
    session: () => ({ websocket_worker_version: "18.0-7", bundle_params: debug ? { debug } : {} }),
    routes: {
      "/web/database/list": () => ["other", "tyto"],
      "/report/download": () =>
        new Response("Report", { headers: { "Content-Disposition": "attachment; filename=r.txt" } }),
      "/probe/echo": (_, { request }) => ({
        debug,
        cids: cookieOf(request, "cids"),
        own: request.headers.get("X-Own"),
      }),
      "/probe/send"({ channel, text }) {
        const message = { type: "probe", payload: text };
        for (const [socket, heard] of channels)
          if (heard.includes(channel)) socket.send(JSON.stringify([{ id: Date.now(), message }]));
      },
    },
  });

  async function answer(request) {
    const url = new URL(request.url);
    const token = `token${cookieOf(request, "session_id")?.replaceAll("-", "")}`;
    if (url.pathname === "/web/login")
      return new Response(`<script>var odoo = { csrf_token: "${token}" };</script>`);
    if (!sessions.find(request)?.uid && !CALLS_WITHOUT_DATABASE.test(url.pathname))
      return new Response("<p>Not Found</p>", { status: 404 });
    debug = url.searchParams.get("debug") ?? debug;
    const isForm = request.headers.get("Content-Type")?.includes("form");
    if (isForm && (await request.clone().formData()).get("csrf_token") !== token)
      return new Response("<p>Session expired (invalid CSRF token)</p>", { status: 400 });
    return (await backend.handle(request)) ?? new Response(null, { status: 404 });
  }

  const server = http.createServer(createRequestListener(answer));
  server.on("upgrade", (incoming, connection, head) => {
    const { cookie, origin, host } = incoming.headers;
    const session = sessions.find(new Request(`http://${host}`, { headers: { cookie } }));
    if (!session?.uid || origin !== `http://${host}` || !incoming.url.endsWith("version=18.0-7"))
      return connection.destroy();
    sockets.handleUpgrade(incoming, connection, head, (socket) =>
      socket.on("message", (text) => channels.set(socket, JSON.parse(text).data.channels)),
    );
  });
  await once(server.listen(0, "127.0.0.1").unref(), "listening");
  return {
    url: `http://127.0.0.1:${server.address().port}`,
    db: "tyto",
    close() {
      for (const socket of sockets.clients) socket.terminate();
      server.close().closeAllConnections();
    },
  };
}
