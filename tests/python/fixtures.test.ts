import { existsSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { Sessions } from "../../server-mock/web/cookies";
import { RECORDING, replay } from "../server-mock/replay";
import { installWithPython } from "./harness";

const fixture = (name) => fileURLToPath(new URL(`../../../shared/fixtures/${name}`, import.meta.url));
const withFixtures = existsSync(RECORDING) ? QUnit.test : QUnit.test.skip;

QUnit.module("the fixtures of ../shared, with no mocks", () => {
  withFixtures("the library gives the answers that Odoo 18 gave", async (assert) => {
    const { server } = await installWithPython([fixture("library")], { sessions: new Sessions() });
    const { total, mismatches } = await replay("http://127.0.0.1:1", (request) => server.handle(request));
    assert.deepEqual([total, mismatches], [512, []]);
  });
});
