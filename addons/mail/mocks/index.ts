import { defineMock, type Recordset } from "tyto-web/mock";

export default defineMock({
  models: {
    "mail.thread": {
      compute: {
        message_is_follower: (record) =>
          record
            .mapped<Recordset>("message_follower_ids.partner_id")
            .ids.includes(record.env.user.get<Recordset>("partner_id").id),
        message_attachment_count: ({ env, _name, id }) =>
          env.model("ir.attachment").searchCount([
            ["res_id", "=", id],
            ["res_model", "=", _name],
          ]),
      },
      methods: {
        message_post(record, { params }) {
          const {
            body,
            subject,
            message_type = "notification",
            subtype_xmlid,
            partner_ids,
            attachment_ids,
          } = params;
          const subtype_id = record.env.ref(String(subtype_xmlid ?? "mail.mt_note"));
          const values = { body, subject, message_type, subtype_id, partner_ids, attachment_ids };
          return record.env
            .model("mail.message")
            .create({ ...values, model: record._name, res_id: record.ensureOne().id }).id;
        },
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
    },
  },
});
