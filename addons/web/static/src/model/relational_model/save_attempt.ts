import { askConfirmation } from "@web/core/confirmation_dialog/confirmations";
import { _t } from "@web/core/l10n/translation";
import { rpc, RPCError } from "@web/core/network/rpc";
import { user } from "@web/core/user";
import type { Values } from "@web/core/utils/props";
import { creationsIn, type Command } from "./line_commands";
import type { Record } from "./record";
import { findCreated, lastCreatedId, noteCreated, type Creation } from "./sent_values";
import type { StaticList } from "./static_list";
import { isX2Many } from "./values";

/** Whether commands create a line, at any depth. */
function createsLines(commands: unknown): boolean {
  if (!Array.isArray(commands) || !commands.every(Array.isArray)) return false;
  return creationsIn(commands as Command[]).length > 0 || createsLinesOfLines(commands as Command[]);
}

function createsLinesOfLines(commands: Command[]): boolean {
  return commands.some(([, , values]) => Object.values(values ?? {}).some(createsLines));
}

export function askToSaveAgain(dialog: Record["model"]["dialog"]): Promise<boolean> {
  return askConfirmation(dialog, {
    title: _t("Save again?"),
    body: _t("The last save got no answer, but it may have gone through. Saving again could make it twice."),
    confirmLabel: _t("Save again"),
  });
}

/**
 * A save that has no answer yet. If the connection is cut, it may or may not have reached the server. Writing a
 * value twice does no harm, but creating a record or a line twice does, so the next save first finds out.
 */
export class SaveAttempt {
  /** Set when the record is new. */
  readonly creation?: Creation;
  /** For one sent in the background: the saved record's id, once it is known. */
  answer?: Promise<number | undefined>;

  constructor(
    private record: Record,
    private changes: Values,
  ) {
    const { resModel, model, isNew } = record;
    const afterId = lastCreatedId(model.env, resModel);
    if (isNew) this.creation = { resModel, values: changes, sentAt: Date.now(), afterId };
  }

  get createsRecords(): boolean {
    return Boolean(this.creation) || this.sentLists.some(([, commands]) => createsLines(commands));
  }

  private get sentLists(): [StaticList, Command[]][] {
    const { fields, data } = this.record;
    return Object.entries(this.changes)
      .filter(([name]) => isX2Many(fields[name]) && name in data)
      .map(([name, commands]) => [data[name] as StaticList, commands as Command[]]);
  }

  /** The request outlives the view, and the page too. */
  sendInBackground(): void {
    const { resModel: model, resId, context } = this.record;
    const params = {
      model,
      method: "web_save",
      args: [resId ? [resId] : [], this.changes],
      kwargs: { context: { ...user.context, ...context }, specification: {} },
    };
    const request = rpc<{ id: number }[]>(`/web/dataset/call_kw/${model}/web_save`, params, {
      keepalive: true,
    });
    this.answer = request.then((rows) => rows[0]?.id);
    // Whoever needs the outcome awaits `answer`, perhaps much later.
    this.answer.catch(() => {});
  }

  /**
   * If the save went through, takes that in, so that only later edits are left to send.
   * False when there is no telling, and the person chose not to save again.
   */
  async settle(): Promise<boolean> {
    const { record, creation, sentLists } = this;
    const { env, dialog } = record.model;
    let knownId: number | undefined;
    try {
      knownId = await this.answer;
    } catch (error) {
      if (error instanceof RPCError) return true;
    }
    if (creation && !knownId) {
      const found = await findCreated(env, creation, record.fields);
      if (found === "none") return true;
      if (found === "unsure") return askToSaveAgain(dialog);
      knownId = found;
    }
    if (!knownId && !sentLists.length) return true;
    const resId = knownId ?? (record.resId as number);
    const [values] = await record.model._read(record.config, [resId]);
    if (!values) return true;

    const outcomes = sentLists.map(([list, commands]) => {
      const rows = values[list._fieldName] as unknown[];
      return { list, commands, ...list._findCreated(rows, commands, { trustsOrder: Boolean(knownId) }) };
    });
    const sentCount = outcomes.reduce((sum, { commands }) => sum + creationsIn(commands).length, 0);
    const foundCount = outcomes.reduce((sum, { ids }) => sum + ids.size, 0);
    const hasArrived = Boolean(knownId) || (sentCount > 0 && foundCount === sentCount);
    const isTooDeep = sentLists.some(([, commands]) => createsLinesOfLines(commands));
    if (!hasArrived) {
      const isInDoubt = isTooDeep || (sentCount > 0 && outcomes.some(({ hasNewRows }) => hasNewRows));
      return !isInDoubt || askToSaveAgain(dialog);
    }
    if (creation) noteCreated(env, record.resModel, resId);
    record._takeId(resId);
    record._markSaved(this.changes);
    for (const { list, commands, ids } of outcomes) list._markSaved(commands, ids);
    record._rebase(values);
    return true;
  }
}
