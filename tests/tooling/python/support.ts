import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import os from "node:os";
import path from "node:path";
import QUnit from "qunit";
import { startInterpreter } from "../../../tooling/stages/backend/python/interpreter";

QUnit.config.testTimeout = 120_000;

export function writeFolder(files) {
  const root = realpathSync(mkdtempSync(path.join(os.tmpdir(), "tyto é ")));
  process.on("exit", () => rmSync(root, { recursive: true, force: true }));
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(path.dirname(path.join(root, name)), { recursive: true });
    writeFileSync(path.join(root, name), content);
  }
  return root;
}

/** Stands in for `odoo`. It runs a message as a file of an addon, and answers with its `result` or its exception. */
const ENTRY = `
import json, traceback

def answer(message, ask):
    names = {"ask": ask}
    try:
        exec(compile(message, "/addons/shop/models.py", "exec"), names)
        return json.dumps({"result": names.get("result")}, ensure_ascii=False)
    except BaseException as error:
        line = traceback.extract_tb(error.__traceback__)[-1].lineno
        return json.dumps({"error": type(error).__name__, "line": line})
`;

const home = writeFolder({
  "_tyto/__init__.py": "",
  "_tyto/entry.py": ENTRY,
  "odoo/__init__.py": "WHOSE = 'ours'",
  "pytz/__init__.py": "WHOSE = 'ours'",
});

/** `run` gives `{ result }` or `{ error, line }`. */
export async function startPython(options = {}) {
  const printed = [];
  const print = (line, isError) => printed.push(`${isError ? "stderr" : "stdout"} ${line}`);
  const interpreter = await startInterpreter({ home, print, ...options });
  const run = (code, ask = (message) => message) => JSON.parse(interpreter.call(code, ask));
  return { interpreter, printed, run };
}
