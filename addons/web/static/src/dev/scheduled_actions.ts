import { Component, onWillStart, useState } from "@odoo/owl";
import { Dialog } from "@web/core/dialog/dialog";
import { useService } from "@web/core/utils/hooks";
import type { Env } from "@web/env";

interface ScheduledAction {
  id: number;
  name: string;
}

/** The mock runs nothing on a clock, so this lists the scheduled actions, each with a button that runs it. */
export class ScheduledActions extends Component<{ close(): void }, Env> {
  static template = "web.DevMenu.ScheduledActions";
  static components = { Dialog };
  static props = { close: Function };

  declare actions: ScheduledAction[];
  readonly state = useState({ isRunning: false });

  setup(): void {
    const orm = useService("orm");
    onWillStart(async () => {
      this.actions = await orm.searchRead("ir.cron", [], ["name"], { context: { active_test: false } });
    });
  }

  async run({ id, name }: ScheduledAction): Promise<void> {
    const { orm, notification, action } = this.env.services;
    this.state.isRunning = true;
    try {
      await orm.call("ir.cron", "method_direct_trigger", [[id]]);
    } finally {
      this.state.isRunning = false;
    }
    this.props.close();
    notification.add(`${name} has run.`, { type: "success" });
    await action.doAction("soft_reload");
  }
}
