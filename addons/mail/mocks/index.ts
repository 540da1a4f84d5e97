import { defineMock, type Call, type Domain, type Env, type Recordset, type Values } from "tyto-web/mock";

/** The rows of `model` that belong to these records. A message names its record's model in another column. */
function attachedTo(records: Recordset, model: string, more: Domain = []): Recordset {
  const column = model === "mail.message" ? "model" : "res_model";
  return records.env
    .model(model)
    .search([[column, "=", records._name], ["res_id", "in", records.ids], ...more]);
}

/** An override of `unlink` that takes the records' own rows of these models along. */
const deletingWith =
  (...models: string[]) =>
  (self: Recordset, call: Call): unknown => {
    for (const model of self.length ? models : []) attachedTo(self, model).unlink();
    return call.super();
  };

/** As on Odoo, a message whose subtype is unknown is a note. */
function subtypeNamed(env: Env, xmlId: unknown): Recordset {
  const [module, name] = String(xmlId).split(".");
  const domain: Domain = [
    ["module", "=", module],
    ["name", "=", name ?? ""],
  ];
  return env.ref(env.model("ir.model.data").search(domain).length ? String(xmlId) : "mail.mt_note");
}

function post(record: Recordset, params: Values): number {
  const { env } = record;
  const { message_type = "notification", subtype_xmlid, subtype_id } = params;
  // Odoo takes the value of any other field of a message too.
  const fields = env.model("mail.message")._model.fields;
  const given = Object.entries(params).filter(([name, value]) => fields.has(name) && value !== null);
  return env.model("mail.message").create({
    ...Object.fromEntries(given),
    message_type,
    subtype_id: subtype_id || subtypeNamed(env, subtype_xmlid),
    model: record._name,
    res_id: record.ensureOne().id,
  }).id;
}

function subscribe(records: Recordset, { params }: Call): true {
  for (const record of records) {
    const known = record.mapped<Recordset>("message_follower_ids.partner_id").ids;
    const added = [...new Set((params.partner_ids ?? []) as number[])].filter((id) => !known.includes(id));
    const follower = (partner_id: number) => ({ partner_id, res_model: record._name, res_id: record.id });
    record.env.model("mail.followers").create(added.map(follower));
  }
  return true;
}

function schedule(records: Recordset, { params }: Call): Recordset {
  const { env } = records;
  const { act_type_xmlid, date_deadline, summary, note, ...others } = params;
  const types = env.model("mail.activity.type");
  const type = act_type_xmlid ? env.ref(String(act_type_xmlid)) : types.browse(others.activity_type_id);
  const values = {
    ...others,
    automated: true,
    activity_type_id: type.id,
    date_deadline: date_deadline || env.today,
    summary: summary || type.summary,
    note: note || type.default_note,
    user_id: others.user_id || type.get<Recordset>("default_user_id").id || env.uid,
    res_model: records._name,
  };
  return env.model("mail.activity").create(records.ids.map((res_id) => ({ ...values, res_id })));
}

/** The activities of these types that code has scheduled. Those that a user made by hand are left alone. */
function scheduled(records: Recordset, { act_type_xmlids, user_id, additional_domain }: Values): Recordset {
  const types = records.env.model("ir.model.data").search([["complete_name", "in", act_type_xmlids]]);
  return attachedTo(records, "mail.activity", [
    ["automated", "=", true],
    ["activity_type_id", "in", types.mapped("res_id")],
    ["user_id", "=?", user_id ?? false],
    ...((additional_domain ?? []) as Domain),
  ]);
}

export default defineMock({
  models: {
    "mail.thread": {
      compute: {
        message_is_follower: (record) =>
          record
            .get<Recordset>("message_partner_ids")
            .ids.includes(record.env.user.get<Recordset>("partner_id").id),
        message_partner_ids: {
          get: (record) => record.mapped("message_follower_ids.partner_id"),
          search: (operator, value) => [["message_follower_ids.partner_id", operator, value]],
        },
        message_attachment_count: (record) => attachedTo(record, "ir.attachment").length,
      },
      methods: {
        message_post: (record, { params }) => post(record, params),
        message_subscribe: subscribe,
        message_unsubscribe(records, { params }) {
          attachedTo(records, "mail.followers", [["partner_id", "in", params.partner_ids ?? []]]).unlink();
          return true;
        },
        unlink: deletingWith("mail.message", "mail.followers"),
      },
    },
    "mail.activity.mixin": {
      compute: {
        activity_state(record) {
          const due = record.get<string | false>("activity_date_deadline");
          const { today } = record.env;
          if (!due) return false;
          if (due < today) return "overdue";
          return due === today ? "today" : "planned";
        },
      },
      methods: {
        activity_schedule: schedule,
        activity_search: (records, { params }) => scheduled(records, params),
        activity_reschedule(records, { params }) {
          const activities = scheduled(records, params);
          activities.write({
            date_deadline: params.date_deadline || undefined,
            user_id: params.new_user_id || undefined,
          });
          return activities;
        },
        activity_feedback(records, { params }) {
          const { feedback, attachment_ids } = params;
          scheduled(records, params).call("action_feedback", { feedback, attachment_ids });
          return true;
        },
        activity_unlink(records, { params }) {
          scheduled(records, params).unlink();
          return true;
        },
        unlink: deletingWith("mail.activity"),
      },
    },
  },
});
