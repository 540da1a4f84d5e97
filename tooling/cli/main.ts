#!/usr/bin/env node
import { CommanderError } from "commander";
import { createProgram } from "./program";
import { UsageError } from "../base/usage_error";

function refuse(message: string, hint: string): number {
  console.error(`tyto: ${message}\nhint: ${hint}`);
  return 2;
}

async function run(): Promise<number> {
  let status = 0;
  const program = createProgram((given) => (status = given));
  try {
    await program.parseAsync();
    return status;
  } catch (error) {
    if (error instanceof UsageError) return refuse(error.message, error.hint);
    if (!(error instanceof CommanderError)) throw error;
    if (error.code.startsWith("commander.help") || error.exitCode === 0) return error.exitCode && 2;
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
