/** As on Odoo, a user is a member of every group that their groups imply, and `groups_id` and `users` show that. */
import { Command, defineMock, type Call, type Recordset, type Values } from "tyto-web/mock";

/** All that these groups imply, however many steps away. */
function impliedBy(groups: Recordset): Recordset {
  const step = (ids: number[]) => groups.browse(ids).get<Recordset>("implied_ids").ids;
  const found = new Set(step(groups.ids));
  for (const id of found) for (const further of step([id])) found.add(further);
  return groups.browse([...found]);
}

function addImpliedGroups(users: Recordset): void {
  if (users.env.mode.draft) return;
  for (const user of users) {
    const own = user.get<Recordset>("groups_id");
    const missing = impliedBy(own).ids.filter((id) => !own.ids.includes(id));
    if (missing.length) user.write({ groups_id: missing.map((id) => Command.link(id)) });
  }
}

/** The `create` and `write` of a model, some of whose fields change who is in which group. */
function keepingGroups(names: string[], usersOf: (records: Recordset) => Recordset) {
  return {
    create(_: Recordset, call: Call): Recordset {
      const created = call.super<Recordset>();
      addImpliedGroups(usersOf(created));
      return created;
    },
    write(self: Recordset, call: Call): unknown {
      const result = call.super();
      if (names.some((name) => name in (call.params.vals as Values)))
        addImpliedGroups(usersOf(self.exists()));
      return result;
    },
  };
}

export default defineMock({
  models: {
    // Whoever has not logged in. A mock's records come after all data files, so these move the id of none of theirs.
    "res.partner": { records: [{ id: "public_partner", name: "Public user", active: false }] },
    "res.users": {
      records: [
        {
          id: "public_user",
          partner_id: "public_partner",
          login: "public",
          active: false,
          groups_id: ["base.group_public"],
        },
      ],
      methods: keepingGroups(["groups_id"], (users) => users),
    },
    "res.groups": {
      compute: { trans_implied_ids: { depends: ["implied_ids"], get: impliedBy } },
      methods: keepingGroups(["users", "implied_ids"], (groups) =>
        groups.withContext({ active_test: false }).get("users"),
      ),
    },
    "ir.rule": {
      // Python cannot declare a field of this name in the usual way.
      fields: { global: { type: "boolean", store: true } },
      compute: { global: { depends: ["groups"], get: (rule) => !rule.get<Recordset>("groups").length } },
    },
  },
});
