import type { Entries } from "../entry";
import { didYouMean } from "./hints";

export const manifestEntries = {
  manifest_syntax: {
    severity: "error",
    about: "A manifest is not one Python dictionary.",
    describe: (cause: string) => ({
      message: `The manifest cannot be read: ${cause}`,
      hint: "It must be one Python dictionary. Look for a missing comma, quote or bracket.",
    }),
  },
  manifest_value: {
    severity: "error",
    about: "A key of a manifest has a value of the wrong shape.",
    describe: (what: string, expected: string) => ({
      message: `${what} must be ${expected}.`,
      hint: "This value is left out; the rest of the manifest is used.",
    }),
  },
  dependency_cycle: {
    severity: "error",
    about: "Addons depend on each other in a circle.",
    describe: (cycle: string[]) => ({
      message: `These addons depend on each other: ${cycle.join(" → ")}`,
      hint: "Remove one of the dependencies, or move what they share into an addon of its own.",
    }),
  },
  dependency_missing: {
    severity: "warning",
    about: "An addon named in `depends` was found nowhere.",
    describe: (addon: string, dependency: string) => ({
      message: `${addon} depends on ${dependency}, which was not found.`,
      hint: "It runs without it. If you have that addon, pass its folder with --addons-path.",
    }),
  },
  asset_missing: {
    severity: "error",
    about: "A bundle lists a file that does not exist.",
    describe: (file: string, suggestion?: string) => ({
      message: `The manifest lists ${file}, which does not exist.`,
      hint: didYouMean(suggestion, "A path starts with the addon's folder name: my_addon/static/src/…"),
    }),
  },
  asset_glob_empty: {
    severity: "warning",
    about: "A glob in a bundle matches no script, template or style sheet.",
    describe: (glob: string) => ({
      message: `${glob} matches no script, template or style sheet.`,
      hint: "Check the folder's name. ** crosses folders, and * does not.",
    }),
  },
  asset_target_missing: {
    severity: "warning",
    about: "A directive aims at a file that is not in the bundle.",
    describe: (target: string, bundle: string) => ({
      message: `${target} is not in ${bundle} at this point.`,
      hint: "Odoo refuses this. List the target first, or depend on the addon that lists it.",
    }),
  },
  bundle_cycle: {
    severity: "error",
    about: "Bundles include each other in a circle.",
    describe: (cycle: string[]) => ({
      message: `These bundles include each other: ${cycle.join(" → ")}`,
      hint: "Remove one of the includes.",
    }),
  },
} satisfies Entries;
