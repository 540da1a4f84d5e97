import { Component, useEffect, useState } from "@odoo/owl";
import { deserializeDateTime, formatDateTime } from "@web/core/l10n/dates";
import { KeepLast } from "@web/core/utils/concurrency";
import { useAutofocus, useBus, useService } from "@web/core/utils/hooks";
import { optional, required, type Components, type PropsOf } from "@web/core/utils/props";
import { safeMarkup } from "@web/core/utils/sanitize";
import { escape } from "@web/core/utils/strings";
import type { Env } from "@web/env";
import type { Services } from "@web/services";
import type { RelationalRecord } from "@web/views/fields/standard_field_props";

interface Message {
  id: number;
  author_id: [number, string] | false;
  body: string | false;
  date: string;
}

type ComposerType = "message" | "note";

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
    useEffect(() => void Object.assign(this.state, { draft: "", messages: [] }), thread);
    // A button makes the form read its record again, and it or a save may have posted a message.
    useEffect(
      () => void this.load(),
      () => [...thread(), this.props.webRecord?.id],
    );
    if (this.props.webRecord) useBus(this.props.webRecord.model.bus, "RECORD_SAVED", () => this.load());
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
  }

  async post() {
    const { state, props } = this;
    if (state.isPosting || !state.draft.trim()) return;
    state.isPosting = true;
    try {
      await this.orm.call(props.threadModel, "message_post", [[props.threadId]], {
        body: escape(state.draft.trim()).replaceAll("\n", "<br>"),
        body_is_html: true,
        message_type: "comment",
        subtype_xmlid: state.composerType === "note" ? "mail.mt_note" : "mail.mt_comment",
      });
    } finally {
      state.isPosting = false;
    }
    Object.assign(state, { composerType: false, draft: "" });
    await this.load();
  }
}
