/**
 * Reloading the page saves a new record, but the address that is reloaded still says "new". So the page that goes
 * leaves a note in `sessionStorage`, and the page that comes opens the record that was made.
 */
import { useExternalListener } from "@odoo/owl";
import { browser } from "@web/core/browser/browser";
import { _t } from "@web/core/l10n/translation";
import type { Env } from "@web/env";
import { findCreated, type Creation } from "@web/model/relational_model/sent_values";
import type { RecordConfig } from "@web/model/types";
import type { RelationalRecord } from "../fields/standard_field_props";

const KEY = "tyto.new_record.1";
/** An older note is from a visit that went elsewhere, and not from a reload. */
const MAX_AGE = 60_000;

interface Note {
  path: string;
  resModel: string;
  writtenAt: number;
  /** Set when the save was answered before the page went. */
  resId?: number;
  creation?: Creation;
}

export function useNoteForReload(getRecord: () => RelationalRecord): void {
  let path: string | undefined;
  useExternalListener(window, "beforeunload", () => {
    path = getRecord().isNew ? browser.location.pathname : undefined;
  });
  useExternalListener(window, "pagehide", () => {
    const { resModel, resId, _saver: saver } = getRecord();
    const creation = saver.attempt?.creation;
    if (!path || !(resId || creation)) return;
    const note: Note = { path, resModel, writtenAt: Date.now(), resId: resId || undefined, creation };
    try {
      browser.sessionStorage.setItem(KEY, JSON.stringify(note));
    } catch {
      // With a large picture it may not fit. The save was sent all the same.
    }
  });
}

function takeNote(resModel: string): Note | undefined {
  try {
    const note = JSON.parse(browser.sessionStorage.getItem(KEY) ?? "null") as Note | null;
    browser.sessionStorage.removeItem(KEY);
    const isOurs = note?.resModel === resModel && note.path === browser.location.pathname;
    return isOurs && Date.now() - note.writtenAt < MAX_AGE ? note : undefined;
  } catch {
    return undefined;
  }
}

/** What a form for a new record shows instead: the record that was saved or, failing that, what had been typed. */
export async function findReloadedRecord(
  env: Env,
  { resModel, fields }: Pick<RecordConfig, "resModel" | "fields">,
): Promise<Partial<RecordConfig> | undefined> {
  const note = takeNote(resModel);
  if (!note) return undefined;
  const found = note.resId ?? (await findCreated(env, note.creation!, fields));
  if (typeof found === "number") return { resId: found, resIds: [found] };
  const message =
    found === "none"
      ? _t("This record was not saved before the page was reloaded.")
      : _t(
          "This record may have been saved before the page was reloaded. Look for it before you save it again.",
        );
  env.services.notification.add(message, { type: "warning", sticky: true });
  return { initialValues: note.creation!.values };
}
