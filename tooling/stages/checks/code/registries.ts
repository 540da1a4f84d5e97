import { hasTytoClient } from "../../../base/project/origin";
import type { Plan } from "../../bundler/plan";
import { quotings } from "../../../base/files/quoted";
import { textOf } from "../../../base/files/sources";
import { modulesOf } from "../../scripts/graph";

export interface RegistryKeys {
  keys: Set<string>;
  /** Whether an addon adds keys that it computes. */
  isOpen: boolean;
}

/**
 * The keys that scripts may add to a registry's category. It takes every literal given to `add` in a file
 * that names the category: a key too many only hides a mistake, while one too few would invent one.
 */
export function registryKeys({ project, modules }: Plan, category: string): RegistryKeys {
  const builtin = project.addons
    .filter((addon) => hasTytoClient(addon) || addon.name === "web")
    .flatMap((addon) => [...modulesOf(addon).values()]);
  const found: RegistryKeys = { keys: new Set(), isOpen: false };
  const names = quotings(category).map((quoted) => `(${quoted})`);
  // The client's own modules share each category through a constant, such as `fieldRegistry`.
  const constant = new RegExp(`export const (\\w+) = registry\\.category\\b.*\\("${category}"\\)`);
  const texts = new Map([...builtin, ...modules.scripts].map((source) => [source, textOf(source)]));
  for (const source of builtin) names.push(...(constant.exec(texts.get(source)!)?.slice(1) ?? []));
  for (const [source, text] of texts) {
    if (!names.some((name) => text.includes(name))) continue;
    for (const [, key] of text.matchAll(/\.add\(\s*["'`]([^"'`]+)["'`]\s*,/g)) found.keys.add(key);
    // A file that computes its keys, as in a loop over a table, may add any string or property that it has.
    if (!/\.add\(\s*([\w.]+\s*,|`[^`]*\$)/.test(text)) continue;
    for (const [, quoted, member] of text.matchAll(/"([\w.]+)"|^\s*(\w+)[:,]/gm))
      found.keys.add(quoted ?? member);
    found.isOpen ||= !hasTytoClient(source.addon) && source.addon.name !== "web";
  }
  return found;
}
