import { defineMock, escapeHtml, type Recordset, type Values } from "tyto-web/mock";

/** Says on the activity's record that it is done. Gives the message's id, if the record has a chatter. */
function postDone(activity: Recordset, { feedback, attachment_ids }: Values): number | false {
  const { env } = activity;
  const record = env.model(activity.get("res_model")).browse(activity.res_id);
  if (!record._model.fields.has("message_ids")) return false;
  const type = activity.get<Recordset>("activity_type_id");
  const title = [`${type.name || env.translate("Activity")} ${env.translate("done")}`, activity.summary];
  const paragraphs = [title.filter(Boolean).join(": "), feedback].filter(Boolean);
  const message = record.call<number | Recordset>("message_post", {
    body: paragraphs.map((text) => `<p>${escapeHtml(String(text))}</p>`).join(""),
    body_is_html: true,
    subtype_xmlid: "mail.mt_activities",
    mail_activity_type_id: type.id,
    attachment_ids,
  });
  return typeof message === "number" ? message : message.id;
}

export default defineMock({
  models: {
    "mail.activity": {
      compute: {
        res_model_id: {
          depends: ["res_model"],
          get: ({ env, res_model }) => env.model("ir.model").call("_get", { name: res_model }),
          set: (activity, id) =>
            activity.write({ res_model: activity.env.model("ir.model").browse(id).model }),
          search: (operator, value, env) => [
            [
              "res_model",
              "in",
              env
                .model("ir.model")
                .search([["id", operator, value]])
                .mapped("model"),
            ],
          ],
        },
      },
      methods: {
        action_feedback(activities, { params }) {
          const [first = false] = activities.map((activity) => postDone(activity, params));
          activities.unlink();
          return first;
        },
        action_done: (activities) => activities.call("action_feedback"),
      },
    },
  },
});
