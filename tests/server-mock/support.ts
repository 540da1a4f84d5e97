import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import os from "node:os";
import path from "node:path";
import { loadProject } from "../../tooling/stages/addons/project";
import { installProject } from "../../tooling/stages/backend";
import { inPackage } from "../../tooling/paths";

export const LIBRARY = inPackage("addons", "library");

/** What the library's Python does, for the tests that run none. */
export const LIBRARY_MOCK = inPackage("tests", "server-mock", "library_mock.ts");

/** Writes an addon called `shop`. Its `models.py` gets the usual import, and its manifest lists its XML and CSV files. */
export function writeAddon(
  files,
  depends = ["base"],
  root = mkdtempSync(path.join(os.tmpdir(), "tyto-backend-")),
) {
  const data = Object.keys(files).filter((name) => /\.(xml|csv)$/.test(name));
  const all = {
    "__manifest__.py": JSON.stringify({ name: "Shop", depends, data }),
    "__init__.py": "from . import models",
    ...files,
    "models.py": `from odoo import api, fields, http, models\n${files["models.py"] ?? ""}`,
  };
  for (const [name, content] of Object.entries(all)) {
    mkdirSync(path.dirname(path.join(root, "shop", name)), { recursive: true });
    writeFileSync(path.join(root, "shop", name), content);
  }
  written.add(root);
  return root;
}

const written = new Set();
process.on("exit", () => written.forEach((root) => rmSync(root, { recursive: true, force: true })));

export const projectAt = (folder) => loadProject({ paths: [folder] }, () => {});

/** A client that keeps cookies. `rpc` and `call` throw the error's message, with its Python class as `name`. */
export function clientOf(send, origin = "http://127.0.0.1:1") {
  const cookies = new Map();
  async function request(route, init = {}) {
    const Cookie = [...cookies].map((pair) => pair.join("=")).join("; ");
    const response = await send(
      new Request(origin + route, { ...init, headers: { ...init.headers, Cookie }, redirect: "manual" }),
    );
    for (const cookie of response?.headers.getSetCookie() ?? [])
      cookies.set(...cookie.split(";")[0].split("="));
    return response;
  }
  async function rpc(route, params = {}) {
    const response = await request(route, {
      method: "POST",
      headers: { "Content-Type": "application/json" },
      body: JSON.stringify({ params }),
    });
    const { result, error } = await response.json();
    if (error)
      throw Object.assign(new Error(error.data.message), { name: error.data.name, code: error.code });
    return result;
  }
  return {
    request,
    rpc,
    call: (model, method, args = [], kwargs = {}) =>
      rpc("/web/dataset/call_kw", { model, method, args, kwargs }),
  };
}

export async function install(folder, options = {}) {
  const diagnostics = [];
  const server = await installProject(projectAt(folder), { mocks: [], ...options }, (diagnostic) =>
    diagnostics.push(diagnostic),
  );
  const summary = () =>
    diagnostics.map(
      ({ severity, code, location }) => `${severity} ${code} ${location?.file}:${location?.line}`,
    );
  return { server, diagnostics, summary, ...clientOf((request) => server.handle(request)) };
}
