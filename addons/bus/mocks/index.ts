import { defineMock, type Recordset } from "tyto-web/mock";

const channelOf = (target: unknown): string =>
  typeof target === "string" ? target : `${(target as Recordset)._name},${(target as Recordset).id}`;

export default defineMock({
  models: {
    "bus.bus": {
      methods: {
        _sendone(self, { params }) {
          const payload: unknown = JSON.parse(JSON.stringify(params.message ?? null));
          self.create({
            channel: channelOf(params.target),
            message: { type: params.notification_type, payload },
          });
        },
        _sendmany(self, { params }) {
          for (const [target, notification_type, message] of params.notifications as unknown[][])
            self.call("_sendone", { target, notification_type, message });
        },
      },
    },
    "bus.listener.mixin": {
      methods: {
        _bus_send(self, { params }) {
          for (const target of self) self.env.model("bus.bus").call("_sendone", { ...params, target });
        },
      },
    },
  },
  routes: {
    /** Answers what came after `last`, and the `last` to send next. A first poll, without one, starts from now. */
    "/bus/poll"({ channels = [], last }, { env }) {
      const bus = env.model("bus.bus");
      const heard = [
        ...(channels as string[]),
        "broadcast",
        channelOf(env.user),
        channelOf(env.user.partner_id),
      ];
      const notifications =
        typeof last === "number"
          ? bus.searchRead(
              [
                ["id", ">", last],
                ["channel", "in", heard],
              ],
              ["message"],
            )
          : [];
      return { last: bus.search([], { order: "id desc", limit: 1 }).id, notifications };
    },
  },
});
