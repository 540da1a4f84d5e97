#!/usr/bin/env node
/**
 * The `tyto` command starts here. `tooling/` is in floors, and each may import only those below it:
 *
 *     cli/        flags, and the exit status
 *     commands/   dev, test, build, check and new
 *     server/     HTTP and the hot socket, for dev and test
 *     pipeline/   the work that the commands share. Read `pipeline.ts` first.
 *     stages/     addons → data → assets, backend → scripts, templates, styles → bundler → checks
 *     base/       diagnostics → files → project → output
 *
 * Beside `base/` stand `page/`, which runs in the browser, `browser/`, which starts one, and `paths.ts`.
 * Every stage takes a `report` function and goes on after a mistake, so that one run finds them all.
 */
import { CommanderError } from "commander";
import { createProgram } from "./program";
import { UsageError } from "../base/usage_error";

function refuse(message: string, hint: string): number {
  console.error(`tyto: ${message}\nhint: ${hint}`);
  return 2;
}

async function run(): Promise<number> {
  let status = 0;
  const program = createProgram((given) => {
    status = given;
  });
  try {
    await program.parseAsync();
    return status;
  } catch (error) {
    if (error instanceof UsageError) return refuse(error.message, error.hint);
    if (!(error instanceof CommanderError)) throw error;
    // Commander has printed the help or the version. Help that was not asked for means that no command was given.
    if (error.exitCode === 0) return 0;
    if (error.code.startsWith("commander.help")) return 2;
    // Its message may have a second line, such as "(Did you mean --port?)".
    const [message, suggestion] = error.message.replace(/^error: /, "").split("\n");
    const command = program.commands.find((known) => known.name() === process.argv[2]);
    return refuse(
      message,
      suggestion?.slice(1, -1) ??
        `Run tyto ${command ? `${command.name()} ` : ""}--help to see what it takes.`,
    );
  }
}

const status = await run();
// Waits for a pipe to take the output, which leaving at once would cut short.
process.stdout.write("", () => process.exit(status));
