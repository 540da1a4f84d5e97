import { readdirSync, readFileSync } from "node:fs";
import QUnit from "qunit";
import { globSync } from "tinyglobby";
import { commandsThatFind } from "../../tooling/base/diagnostics/catalogue";
import { pageEntries } from "../../tooling/base/diagnostics/catalogue/page";
import { inPackage } from "../../tooling/paths";
import { makeFolder, openPage, runTyto, startDev } from "./support";

const SAMPLES = inPackage("tests", "tooling", "samples");
const ENDLESS = "for (;;);";

/** A sample's files, with its addon renamed after its code, so that many samples can be one project. */
function filesOfSample(code, samples = SAMPLES) {
  const rename = (text) => text.replaceAll("sample", `in_${code}`);
  return globSync("sample/**", { cwd: `${samples}/${code}` }).map((file) => [
    rename(file),
    // This encoding keeps every byte, also of the files that are not text on purpose.
    Buffer.from(rename(readFileSync(`${samples}/${code}/${file}`, "latin1")), "latin1"),
  ]);
}

/** Each finding as it was printed: its code, message, place, frame and hint. */
const findingsIn = (output) => (output.match(/^(error|warning)\[\w+\].*(\n {2}.*)*/gm) ?? []).sort();
const codeOf = (finding) => /\[(\w+)\]/.exec(finding)[1];

const needsPage = (finding) => codeOf(finding) in pageEntries;

/** Starts `dev`, and keeps its page open until that has reported `count` findings. */
async function runDev(flags, options, count) {
  const dev = await startDev(flags, options);
  const tab = await openPage(dev.url);
  const ofPage = new RegExp(`\\[(${Object.keys(pageEntries).join("|")})\\]`);
  for (let heard = 0; heard < count; heard++) await dev.until(ofPage);
  await tab.close();
  return dev.stop();
}

/** Runs the four commands on the files, and holds each to what `commandsThatFind` says of it. */
async function assertSameFindings(assert, files, codes, flags = []) {
  const passingTest = {
    "tested/__manifest__.py": "{}",
    "tested/static/tests/a.test.js": `QUnit.test("runs", (assert) => assert.true(true));`,
  };
  const options = { cwd: makeFolder({ ...files, ...passingTest }).root };
  const test = await runTyto(["test", ...flags], options);
  const runs = {
    dev: await runDev(flags, options, findingsIn(test.output).filter(needsPage).length),
    test,
    build: await runTyto(["build", "--out", makeFolder().root, ...flags], options),
    check: await runTyto(["check", ...flags], options),
  };
  const all = [...new Set(Object.values(runs).flatMap(({ output }) => findingsIn(output)))].sort();
  assert.deepEqual(
    codes.filter((code) => !all.some((finding) => codeOf(finding) === code)),
    [],
    "every sample is found",
  );
  for (const [command, { output }] of Object.entries(runs)) {
    const expected = all.filter((finding) => commandsThatFind(codeOf(finding)).includes(command));
    const found = findingsIn(output);
    const lacking = expected.filter((finding) => !found.includes(finding));
    const unexpected = found.filter((finding) => !expected.includes(finding));
    assert.deepEqual({ lacking, unexpected }, { lacking: [], unexpected: [] }, command);
  }
  assert.deepEqual([runs.test.status, runs.build.status, runs.check.status], [1, 1, 1], "errors fail them");
  assert.true(/^1 passed/m.test(runs.test.output), `the tests still run:\n${runs.test.output}`);
}

QUnit.module("dev, test, build and check give the same findings", () => {
  // An absent addon makes other mistakes uncertain, so its sample goes in the second project.
  const APART = "dependency_missing";

  QUnit.test("for every sample", async (assert) => {
    // The two that start so are found only with --odoo.
    const everywhere = readdirSync(SAMPLES).filter((code) => code !== APART && !code.startsWith("not_"));
    // Where the Python runs, it sets that key itself.
    const codes = everywhere.filter((code) => code !== "session_key_unmocked");
    const files = Object.fromEntries(codes.flatMap((code) => filesOfSample(code)));
    await assertSameFindings(assert, files, codes);
  });

  QUnit.test(
    "for an absent addon, failures of webpack and of the page, and mocks that loop or throw",
    async (assert) => {
      const ofRunning = ["bundler_failed", "module_failed", "asset_unreachable", "python_not_imported"];
      const files = {
        ...Object.fromEntries(filesOfSample(APART)),
        ...Object.fromEntries(
          ofRunning.flatMap((code) => filesOfSample(code, inPackage("tests", "e2e", "samples"))),
        ),
        "owl/__manifest__.py": "{}",
        "owl/mocks/loads.ts": `export default {};\n${ENDLESS}`,
        "owl/mocks/sets_up.ts": `export default { setup() { ${ENDLESS} } };`,
        "owl/mocks/throws.ts": `throw new Error("on purpose");`,
      };
      const codes = [APART, ...ofRunning, "mock_stopped", "mock_failed"];
      await assertSameFindings(assert, files, codes, ["--mock-timeout", "3000"]);
    },
  );
});
