import { defineMock, loadAction, runServerAction, type Recordset, type Values } from "tyto-web/mock";

function reportAction(report: Recordset, { docids, data }: Values): Values {
  const ids = (docids as Partial<Recordset> | undefined)?.ids ?? [docids || []].flat();
  const { name, report_name, report_type, report_file, env } = report.ensureOne();
  const context = ids.length ? { ...env.context, active_ids: ids } : env.context;
  return {
    type: "ir.actions.report",
    name,
    report_name,
    report_type,
    report_file,
    context,
    data: data ?? null,
  };
}

/** Nothing here runs on a clock. A scheduled action runs when it is told to, as its own user. */
function runNow(crons: Recordset): true {
  for (const cron of crons) {
    runServerAction(cron.withUser(cron.get<Recordset>("user_id").id || cron.env.uid));
    cron.lastcall = new Date();
  }
  return true;
}

export default defineMock({
  models: {
    "ir.actions.actions": {
      methods: {
        _for_xml_id: ({ env }, { params }) => loadAction(env, env.ref(String(params.full_xml_id)).id),
        _get_action_dict: (self) => loadAction(self.env, self.id),
      },
    },
    "ir.actions.act_window": {
      compute: { views: (action) => (action.id > 0 && loadAction(action.env, action.id).views) || [] },
    },
    "ir.actions.report": {
      methods: {
        report_action: (self, { params }) => reportAction(self, params),
        _get_report_from_name: (self, { params }) =>
          self.search([["report_name", "=", params.report_name]], { limit: 1 }),
      },
    },
    "ir.actions.server": {
      methods: {
        run: (self) => self.map(runServerAction).at(-1) ?? false,
        create_action(self) {
          for (const action of self) action.binding_model_id = action.model_id;
          return true;
        },
        unlink_action(self) {
          self.binding_model_id = false;
          return true;
        },
      },
    },
    "ir.cron": { methods: { method_direct_trigger: runNow } },
  },
});
