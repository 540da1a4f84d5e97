import { Command, Option } from "commander";
import { VERSION_PROFILES } from "../base/odoo_versions";
import type { BuildOptions } from "../commands/build/command";
import type { CheckOptions } from "../commands/check";
import type { DevOptions } from "../commands/dev";
import { version } from "../paths";
import type { TestOptions } from "../commands/test/command";
import { forkBackendEarly } from "../stages/backend/process/fork";
import { existingFolders, existingPaths, httpUrl, shard, wholeNumber } from "./values";

const DEFAULT_PORT = 8070;

/** Each command's code loads only when it is called. `finish` gets its exit status. */
export function createProgram(finish: (status: number) => void): Command {
  const program = new Command("tyto")
    .description("Run, test and check an Odoo addon, with nothing installed but Node.")
    .version(version)
    .exitOverride()
    .configureOutput({ outputError: () => {} });

  /** Adds a command that works on addons, with the flags that all such commands take. */
  function onAddons<Options>(
    name: string,
    description: string,
    load: () => Promise<(options: Options) => Promise<number>>,
  ): Command {
    return program
      .command(name)
      .description(description)
      .argument("[PATH...]", "addons, or folders of addons (default: the current folder)")
      .option("--addons-path <DIR>", "also look for dependencies here", existingPaths)
      .option("--mocks <PATH>", "a mock file, a folder of them, or a recording", existingPaths)
      .option(
        "--mock-timeout <MS>",
        "stop a mock or Python that runs this long; 0 never does",
        wholeNumber(3_600_000),
      )
      .action(async (paths: string[], flags: { backend?: unknown; mock?: boolean }) => {
        if (!flags.backend && flags.mock !== false) forkBackendEarly();
        const run = await load();
        finish(await run({ paths, mocks: [], ...flags } as Options));
      });
  }

  const dev = onAddons<DevOptions>(
    "dev",
    "serve the client, and show edits as they are saved",
    async () => (await import("../commands/dev")).dev,
  )
    .option("--port <N>", "0 picks a free port", wholeNumber(65535), DEFAULT_PORT)
    .option("--host <H>", "the address to listen on", "127.0.0.1")
    .option("--backend <URL>", "send calls to a real Odoo", httpUrl)
    .option("--record <FILE>", "save the backend's answers, for --mocks")
    .option("--sample <N>", "give N sample records to each model that has none", wholeNumber(100_000))
    .option("--latency <MS>", "delay every answer", wholeNumber(60_000))
    .option("--keep [PATH]", "keep entered records across restarts (default: in .tyto/)");

  const test = onAddons<TestOptions>(
    "test",
    "run the addons' tests in a browser",
    async () => (await import("../commands/test/command")).test,
  )
    .option("--filter <TEXT>", "only tests whose full name contains TEXT")
    .option("--watch", "run again on each save")
    .addOption(new Option("--ui", "serve QUnit's page").conflicts(["smoke", "junit", "coverage"]))
    .option("--shard <I/N>", "run the Ith of N equal parts", shard)
    .option("--junit <FILE>", "write a JUnit report")
    .addOption(new Option("--coverage", "write coverage/lcov.info and print a summary").conflicts("smoke"))
    .option("--smoke", "open every menu, view type and one record; needs no test files")
    .option("--seed <TEXT>", "shuffle the tests, in an order that TEXT decides")
    .option("--timeout <MS>", "how long one test may take", wholeNumber(3_600_000), 10_000);

  onAddons<CheckOptions>(
    "check",
    "find mistakes without a browser; only the mocks are run",
    async () => (await import("../commands/check")).check,
  )
    .addOption(
      new Option("--odoo <VERSION>", "also report what would not work on that Odoo").choices(
        Object.keys(VERSION_PROFILES),
      ),
    )
    .option("--json", "print the findings as JSON");

  const build = onAddons<BuildOptions>(
    "build",
    "write a static site",
    async () => (await import("../commands/build/command")).build,
  )
    .requiredOption("--out <DIR>", "where to write it")
    .option("--no-mock", "leave the mock out, and call the site's own origin");

  for (const command of [dev, test, build]) {
    command
      .option("--no-python", "read the addons' Python, and never run it")
      .option("--python-path <DIR>", "more pure-Python packages, such as a site-packages", existingFolders);
  }

  program
    .command("new")
    .description("write a new addon to ./NAME")
    .argument("<NAME>", "its technical name, such as my_shop")
    .action(async (name: string) => finish((await import("../commands/new/command")).createAddon(name)));

  return program;
}
