import type { Database } from "../orm/database";
import { Env, SUPERUSER_ID } from "../orm/env";
import { withLateDefaults } from "./late_defaults";
import { attemptMock, installMock } from "./mock_data";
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
    withLateDefaults(env, () => db.project.operations.forEach((operation) => applyOperation(env, operation)));
    for (const loaded of db.mocks)
      attemptMock(loaded, db.notify, () => env.transaction(() => installMock(env, loaded)));
    surveyViews(db);
    describeModels(db);
    if (sample) addSamples(env, sample);
  });
}
