/**
 * Three questions about each addon, answered here and nowhere else. Other code asks the one that it means, and
 * never reads `addon.origin`. So a new kind of addon is a new row in the table below.
 */
import type { Addon, Origin } from "./addon";

interface Answers {
  /** Where its models and records come from: its author's Python and data, or Tyto's sketch of Odoo's. */
  declarations: "author" | "sketch";
  /** Where its scripts, templates and styles come from: its author, or Tyto's version of Odoo's. */
  client: "author" | "tyto";
  /** Whether it is the user's, and so is watched for edits and blamed for failures. */
  isUsers: boolean;
}

const ANSWERS: Record<Origin, Answers> = {
  given: { declarations: "author", client: "author", isUsers: true },
  found: { declarations: "author", client: "author", isUsers: true },
  builtin: { declarations: "sketch", client: "tyto", isUsers: false },
};

/** What belongs to no addon, such as a file of `--mocks`, is treated as a dependency is. */
const answersFor = (addon: Addon | undefined): Answers => ANSWERS[addon?.origin ?? "found"];

/** A sketch has only what screens need, so a model or a field that it lacks may well exist in Odoo. */
export const hasSketchedModels = (addon: Addon | undefined): boolean =>
  answersFor(addon).declarations === "sketch";

/** Tyto's client code is taken as correct and is compiled as it stands. A name that it lacks may exist in Odoo. */
export const hasTytoClient = (addon: Addon | undefined): boolean => answersFor(addon).client === "tyto";

export const isUsers = (addon: Addon | undefined): boolean => answersFor(addon).isUsers;

/** Of the user's addons, those named on the command line are the ones to test and to check. */
export const isGiven = (addon: Addon | undefined): boolean => addon?.origin === "given";
