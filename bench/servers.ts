/** Starts the built `tyto dev`, or a real Odoo, and calls either over JSON-RPC as the administrator. */
import { execFileSync, spawn, type ChildProcess } from "node:child_process";
import { once } from "node:events";
import { setTimeout as pause } from "node:timers/promises";
import { inPackage } from "../tooling/paths";

export interface RunningServer {
  call(model: string, method: string, args: unknown[], kwargs?: object): Promise<unknown>;
  /** What the process and its children have in memory now. It needs `ps`. */
  megabytes(): number;
  stop(): Promise<unknown>;
}

const POLL_MS = 10;
const PATIENCE_MS = 120_000;

/** Tries until `test` gives true. Until then it may throw. */
export async function until(test: () => Promise<boolean>): Promise<void> {
  const deadline = Date.now() + PATIENCE_MS;
  for (let failure: unknown; ; await pause(POLL_MS)) {
    if (await test().catch((error: unknown) => void (failure = error))) return;
    if (Date.now() > deadline) throw new Error("The server never gave the answer.", { cause: failure });
  }
}

function megabytesOf(pid: number): number {
  const listed = execFileSync("ps", ["-A", "-o", "pid=,ppid=,rss="], { encoding: "utf8" });
  const processes = listed.split("\n").map((line) => line.trim().split(/\s+/).map(Number));
  const family = new Set([pid]);
  for (const member of family)
    for (const [child, parent] of processes) if (parent === member) family.add(child);
  return processes.reduce((total, [id, , kilobytes]) => total + (family.has(id) ? kilobytes / 1024 : 0), 0);
}

async function logIn(child: ChildProcess, origin: string, db: string): Promise<RunningServer> {
  const ended = once(child, "close");
  let cookie = "";
  async function post(route: string, params: object): Promise<unknown> {
    const response = await fetch(origin + route, {
      method: "POST",
      headers: { "Content-Type": "application/json", Cookie: cookie },
      body: JSON.stringify({ jsonrpc: "2.0", params }),
    });
    cookie = response.headers.getSetCookie()[0]?.split(";")[0] ?? cookie;
    const { result, error } = await response.json();
    if (error) throw new Error(error.data.message);
    return result;
  }
  const stop = (): Promise<unknown> => (child.kill(), ended);
  try {
    await until(
      async () => !!(await post("/web/session/authenticate", { db, login: "admin", password: "admin" })),
    );
  } catch (error) {
    await stop();
    throw error;
  }
  return {
    call: (model, method, args, kwargs = {}) => post("/web/dataset/call_kw", { model, method, args, kwargs }),
    megabytes: () => megabytesOf(child.pid!),
    stop,
  };
}

export async function startTyto(args: string[]): Promise<RunningServer> {
  const child = spawn(
    process.execPath,
    [inPackage("dist", "node", "tyto.js"), "dev", ...args, "--port", "0"],
    {
      stdio: ["ignore", "pipe", "inherit"],
    },
  );
  const address = /^http\S+(?=\n)/m;
  let output = "";
  while (!address.test(output)) output += await once(child.stdout, "data");
  child.stdout.resume();
  return logIn(child, address.exec(output)![0], "tyto");
}

/** `address` is as in `http://127.0.0.1:8169/?db=copy`. */
export function startOdoo(command: string, address: string): Promise<RunningServer> {
  const { origin, searchParams } = new URL(address);
  return logIn(
    spawn(`exec ${command}`, { shell: true, stdio: "ignore" }),
    origin,
    searchParams.get("db") ?? "",
  );
}
