/**
 * An install fills an empty database, in Odoo's order: the records that describe models and addons (`reflect.ts`),
 * the data files (`operations.ts`), the mocks' records (`mock_data.ts`) and, if asked for, samples. Then
 * `survey.ts` builds each view once. A record that fails is reported, and costs only itself and what refers to it.
 */
import type { DataOperation } from "../data";
import { messageOf, toServerError } from "../errors";
import { Env } from "../orm/recordset/env";
import type { Database } from "../orm/storage/database";
import { SUPERUSER_ID } from "../orm/storage/known_ids";
import { qualify } from "../orm/storage/xml_ids";
import { withLateDefaults } from "./late_defaults";
import { attemptMock, installMock } from "./mock_data";
import { applyOperation } from "./operations";
import { describeAddons, describeModels } from "./reflect";
import { addSamples } from "./sample";
import { surveyViews } from "./survey";

/** Runs `task` as the installer, who may choose ids and is spared some checks. */
export function asInstaller(db: Database, task: (env: Env) => void): void {
  task(new Env(db, SUPERUSER_ID, { lang: "en_US", tz: "UTC" }, { install: {} }));
}

/** A record with no XML id is known by its file and its name. */
function originOf(operation: DataOperation): string {
  if (operation.id) return qualify(operation.addon, operation.id);
  const name =
    operation.type === "record" ? operation.fields.find((field) => field.name === "name") : undefined;
  return `${operation.location.file} ${name && "text" in name ? name.text : ""}`;
}

/** Runs what the seam has for one moment of the install. One that fails costs only itself. */
function runSteps(env: Env, addon: string, steps: ((env: Env) => void)[]): void {
  for (const step of steps) {
    try {
      env.db.withOrigin(`${addon} hook`, undefined, () => env.transaction(() => step(env)));
    } catch (error) {
      const location = toServerError(error).location;
      env.db.notify({ code: "install_step_failed", location, details: [addon, messageOf(error)] });
    }
  }
}

function loadData(installer: Env): void {
  const env = installer.withContext({ install_mode: true });
  const { db } = env;
  for (const { name } of db.project.addons) {
    runSteps(env, name, db.behaviour.find("beforeData", name));
    for (const operation of db.project.operations.filter(({ addon }) => addon === name))
      db.withOrigin(originOf(operation), operation.model, () => applyOperation(env, operation));
    runSteps(env, name, db.behaviour.find("afterData", name));
  }
  runSteps(env, "base", db.behaviour.find("afterAllData"));
}

export function install(db: Database, sample = 0): void {
  asInstaller(db, (env) => {
    describeModels(db);
    describeAddons(db);
    withLateDefaults(env, loadData);
    for (const loaded of db.mocks)
      attemptMock(loaded, db.notify, () => env.transaction(() => installMock(env, loaded)));
    surveyViews(db);
    describeModels(db);
    if (sample) addSamples(env, sample);
  });
}
