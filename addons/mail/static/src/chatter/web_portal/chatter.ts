import { Component, status, useEffect, useState } from "@odoo/owl";
import { deserializeDateTime, formatDateTime } from "@web/core/l10n/dates";
import { _t } from "@web/core/l10n/translation";
import { ConnectionLostError } from "@web/core/network/rpc";
import { KeepLast } from "@web/core/utils/concurrency";
import { useAutofocus, useBus, useService } from "@web/core/utils/hooks";
import { optional, required, type Components, type PropsOf } from "@web/core/utils/props";
import { safeMarkup } from "@web/core/utils/sanitize";
import { escape } from "@web/core/utils/strings";
import type { Env } from "@web/env";
import type { Services } from "@web/services";
import type { RelationalRecord } from "@web/views/fields/standard_field_props";
import { StoredDraft, type ComposerType } from "../drafts";

interface Message {
  id: number;
  author_id: [number, string] | false;
  body: string | false;
  date: string;
}

const SHOWN_MESSAGES = 30;

const props = {
  threadModel: required(String),
  threadId: optional<number | false>(),
  /** Gives a new record the id that a message needs. */
  saveRecord: optional<() => Promise<unknown>>(Function),
  webRecord: optional<RelationalRecord>(Object),
  "*": optional(),
};

/** The stand-in has no followers, activities or attachments, and leaves access to the backend. */
function threadOf({ threadModel: model, threadId: id }: PropsOf<typeof props>) {
  const empty = { activities: [], attachments: [], attachmentsInWebClientView: [], followers: [] };
  return { model, id, hasReadAccess: true, hasWriteAccess: true, ...empty };
}

/** A record's latest messages, and a box to add one. */
export class Chatter extends Component<PropsOf<typeof props>, Env> {
  static template = "mail.Chatter";
  static components: Components = {};
  static props = props;
  declare orm: Services["orm"];
  declare state: {
    composerType: ComposerType | false;
    draft: string;
    isPosting: boolean;
    messages: Message[];
    /** What addons' additions to the template ask of the thread. */
    readonly thread: ReturnType<typeof threadOf>;
  };
  private loads = new KeepLast();
  /** The draft of the record that is on screen. */
  private stored?: StoredDraft;
  safeMarkup = safeMarkup;

  setup() {
    this.orm = useService("orm");
    const currentThread = () => threadOf(this.props);
    this.state = useState({
      composerType: false,
      draft: "",
      isPosting: false,
      messages: [],
      get thread() {
        return currentThread();
      },
    });
    useAutofocus();
    const thread = () => [this.props.threadModel, this.props.threadId];
    useEffect(() => this.openThread(), thread);
    // A button or a save may have posted a message, so they are loaded whenever the form reads its record.
    useEffect(
      () => void this.load(),
      () => [...thread(), this.props.webRecord?.id],
    );
    const bus = this.props.webRecord?.model.bus;
    if (bus) for (const event of ["RECORD_SAVED", "RECORD_REFRESHED"]) useBus(bus, event, () => this.load());
  }

  private openThread() {
    const { threadModel, threadId } = this.props;
    this.stored = threadId ? new StoredDraft(threadModel, threadId) : undefined;
    const draft = this.stored?.read();
    this.state.messages = [];
    this.state.draft = draft?.text ?? "";
    if (draft) this.state.composerType = draft.type;
  }

  keepDraft(text = this.state.draft) {
    if (this.state.composerType) this.stored?.write({ type: this.state.composerType, text });
  }

  async load() {
    const { threadModel, threadId } = this.props;
    const domain = [
      ["model", "=", threadModel],
      ["res_id", "=", threadId],
    ];
    const messages: Promise<unknown> = threadId
      ? this.orm.silent.searchRead("mail.message", domain, ["author_id", "body", "date"], {
          limit: SHOWN_MESSAGES,
        })
      : Promise.resolve([]);
    this.state.messages = (await this.loads.add(messages)) as Message[];
  }

  dateOf({ date }: Message): string {
    return formatDateTime(deserializeDateTime(date));
  }

  async toggleComposer(type: ComposerType) {
    if (!this.props.threadId && !(await this.props.saveRecord?.())) return;
    this.state.composerType = this.state.composerType !== type && type;
    this.keepDraft();
  }

  async post() {
    const { state, props, stored } = this;
    const { draft: text, composerType } = state;
    if (state.isPosting || !text.trim()) return;
    state.isPosting = true;
    try {
      // Not `this.orm`: the draft must be cleared even if the person leaves before the answer comes.
      await this.env.services.orm.call(props.threadModel, "message_post", [[props.threadId]], {
        body: escape(text.trim()).replaceAll("\n", "<br>"),
        body_is_html: true,
        message_type: "comment",
        subtype_xmlid: composerType === "note" ? "mail.mt_note" : "mail.mt_comment",
      });
    } catch (error) {
      if (error instanceof ConnectionLostError) {
        const message = _t("Your message may have been posted. Look for it before you send it again.");
        this.env.services.notification.add(message, { type: "warning", sticky: true });
      }
      throw error;
    } finally {
      state.isPosting = false;
    }
    // What was typed during the wait is the next message.
    const withoutPosted = (now: string) => (now.startsWith(text) ? now.slice(text.length).trimStart() : now);
    const kept = stored?.read();
    if (kept) stored!.write({ type: kept.type, text: withoutPosted(kept.text) });
    if (this.stored !== stored || status(this) === "destroyed") return;
    state.draft = withoutPosted(state.draft);
    if (!state.draft) state.composerType = false;
    await this.load();
  }
}
