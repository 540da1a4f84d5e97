import { lstatSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import path from "node:path";
import { globSync } from "tinyglobby";
import { addonAt, BUILTIN_FOLDER, SAMPLES } from "../../stages/addons/find";
import { UsageError } from "../../base/usage_error";
import { inPackage } from "../../paths";
import { editorSettings } from "./editor_settings";

/** A working addon called `my_addon`, which the new one is a renamed copy of. */
const MODEL_ADDON = inPackage("tooling", "commands", "new", "my_addon");

/** Odoo names a model's table after it, and PostgreSQL allows 63 characters there. */
const VALID_NAME = /^[a-z][a-z0-9_]{0,49}$/;

function refuseBadName(name: string): void {
  if (!VALID_NAME.test(name)) {
    throw new UsageError(
      `"${name}" cannot be an addon's name.`,
      "Use up to 50 lower-case letters, digits and underscores, such as my_shop.",
    );
  }
  if (addonAt(path.join(BUILTIN_FOLDER, name)) && !SAMPLES.includes(name)) {
    throw new UsageError(`Odoo has an addon called ${name}.`, `Choose another name, such as my_${name}.`);
  }
  if (lstatSync(name, { throwIfNoEntry: false })) {
    throw new UsageError(
      `${name} already exists.`,
      "Choose another name, or move it away. Nothing was written.",
    );
  }
}

export function createAddon(name: string): number {
  refuseBadName(name);
  const title = name.replaceAll("_", " ").replace(/\b\w/g, (letter) => letter.toUpperCase());
  const files = globSync("**/*", { cwd: MODEL_ADDON }).map((file) => {
    const text = readFileSync(path.join(MODEL_ADDON, file), "utf8");
    return [file, text.replaceAll("my_addon", name).replaceAll("My Addon", title)];
  });
  for (const [file, text] of [...files, ["tsconfig.json", editorSettings(name, path.resolve(name))]]) {
    mkdirSync(path.dirname(path.join(name, file)), { recursive: true });
    writeFileSync(path.join(name, file), text, { flag: "wx" });
  }
  console.log(`Wrote ${name}. Next:\n\n  tyto dev ${name}\n  tyto test ${name}\n  tyto check ${name}`);
  return 0;
}
