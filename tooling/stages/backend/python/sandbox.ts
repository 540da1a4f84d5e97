import { randomInt } from "node:crypto";
import { readFileSync } from "node:fs";
import vm from "node:vm";
import { build } from "esbuild";
import { InterpreterCrash } from "../../../../server-mock/python/crash";
import { inDependency, inPackage } from "../../../paths";
import type { createSandbox, Sandbox as Inside } from "../../../python/in_sandbox";
import type { Files, Outside } from "../../../python/outside";
import type { Ask, Crash } from "../../../python/runtime";
import { release } from "./release";

export const PYODIDE_FILES = {
  script: inDependency("pyodide", "pyodide.asm.js"),
  wasm: inDependency("pyodide", "pyodide.asm.wasm"),
};

export type Listeners = Partial<Pick<Outside, "print" | "noteProgress">>;

const printToTerminal: Outside["print"] = (line, isError) =>
  void process[isError ? "stderr" : "stdout"].write(`${line}\n`);

/** A script whose value is `createSandbox`. */
async function compileInside(): Promise<string> {
  const { outputFiles } = await build({
    entryPoints: [inPackage("tooling", "python", "in_sandbox.ts")],
    bundle: true,
    write: false,
    format: "iife",
    globalName: "inside",
    tsconfigRaw: {},
    logLevel: "silent",
  });
  return `"use strict"; (() => { ${outputFiles[0].text}; return inside.createSandbox; })()`;
}

/**
 * Python in a `vm` context of its own, which has the language's built-ins and nothing of Node, and which cannot make
 * code from strings. The user's mocks share the process and keep their rights, so Node's permissions would not do.
 */
export class Sandbox {
  private constructor(private readonly inside: Inside) {}

  /** It uses the snapshot up. */
  static async start(files: Files, listeners: Listeners, snapshot?: Uint8Array): Promise<Sandbox> {
    const { print = printToTerminal, noteProgress = () => {} } = listeners;
    const compiling = compileInside();
    const context = vm.createContext(vm.constants.DONT_CONTEXTIFY, {
      name: "Python",
      codeGeneration: { strings: false },
    });
    const pyodide = new vm.Script(readFileSync(PYODIDE_FILES.script, "utf8"), { filename: "pyodide.asm.js" });
    const create = vm.runInContext(await compiling, context) as typeof createSandbox;
    const inside = create({
      ...files,
      print,
      noteProgress,
      now: () => performance.now(),
      randomByte: () => randomInt(256),
    });
    pyodide.runInContext(context);
    const copyIn = (bytes: Uint8Array): Uint8Array<ArrayBuffer> => {
      const copy = inside.allocate(bytes.length);
      // No addon's code has run yet, so the copy's own `set` can still be trusted.
      copy.set(bytes);
      release(bytes);
      return copy;
    };
    const wasm = copyIn(readFileSync(PYODIDE_FILES.wasm));
    const failure = await new Promise((done) => inside.start(wasm, snapshot && copyIn(snapshot), done));
    release(wasm);
    if (failure) throw new Error(`Python could not start. ${String(failure)}`);
    return new Sandbox(inside);
  }

  /** Runs a step of the start, and gives a snapshot. */
  advance(source: string): Uint8Array {
    const result = this.inside.advance(source);
    if (typeof result === "string") throw new Error(result);
    return new Uint8Array(result);
  }

  frames(): string {
    return String(this.inside.frames());
  }

  call(message: string, ask: Ask, timeLimit: number): string {
    const answer = this.inside.call(message, ask, timeLimit);
    if (typeof answer === "string") return answer;
    const { reason, frames } = JSON.parse(this.inside.lastCrash()) as Crash;
    throw new InterpreterCrash(reason, frames);
  }
}
