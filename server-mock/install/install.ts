import { messageOf } from "../errors";
import type { Database } from "../orm/database";
import { Env, SUPERUSER_ID } from "../orm/env";
import { installMock } from "./mock_data";
import { applyOperation } from "./operations";
import { describeAddons, describeModels } from "./reflect";
import { addSamples } from "./sample";
import { surveyViews } from "./survey";

/** Runs `task` as the installer, who may choose ids and is spared some checks. */
export function asInstaller(db: Database, task: (env: Env) => void): void {
  db.isInstalling = true;
  try {
    task(new Env(db, SUPERUSER_ID, { lang: "en_US", tz: "UTC" }));
  } finally {
    db.isInstalling = false;
  }
}

export function install(db: Database, sample = 0): void {
  asInstaller(db, (env) => {
    describeModels(db);
    describeAddons(db);
    for (const operation of db.project.operations) applyOperation(env, operation);
    for (const loaded of db.mocks) {
      try {
        env.transaction(() => installMock(env, loaded));
      } catch (error) {
        const location = loaded.file ? { file: loaded.file, line: 1, column: 1 } : undefined;
        db.notify({ code: "mock_failed", location, details: [messageOf(error)] });
      }
    }
    surveyViews(db);
    describeModels(db);
    if (sample) addSamples(env, sample);
  });
}
