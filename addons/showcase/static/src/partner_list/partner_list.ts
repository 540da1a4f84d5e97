import { Component, onWillStart, useState } from "@odoo/owl";
import { Pager } from "@web/core/pager/pager";
import { registry } from "@web/core/registry";
import { KeepLast } from "@web/core/utils/concurrency";
import { useService } from "@web/core/utils/hooks";
import type { Services } from "@web/services";

interface Partner {
  id: number;
  name: string;
  email: string | false;
}

const CUSTOMERS = [["customer", "=", true]];

export class PartnerList extends Component<{ pageSize: number }> {
  static template = "showcase.PartnerList";
  static components = { Pager };
  static props = { pageSize: { type: Number, default: 5 } };

  declare orm: Services["orm"];
  declare action: Services["action"];
  declare page: { partners: Partner[]; offset: number; limit: number; total: number };
  // A slow answer must not replace that of a later page.
  latest = new KeepLast();

  setup(): void {
    this.orm = useService("orm");
    this.action = useService("action");
    this.page = useState({ partners: [], offset: 0, limit: this.props.pageSize, total: 0 });
    onWillStart(() => this.load(this.page));
  }

  async load({ offset, limit }: { offset: number; limit: number }): Promise<void> {
    const options = { offset, limit, order: "id desc" };
    const [partners, total] = await this.latest.add(
      Promise.all([
        this.orm.searchRead<Partner>("res.partner", CUSTOMERS, ["name", "email"], options),
        this.orm.searchCount("res.partner", CUSTOMERS),
      ]),
    );
    Object.assign(this.page, { partners, total, offset, limit });
  }

  open({ id }: Partner): Promise<unknown> {
    return this.action.doAction({ type: "ir.actions.act_window", res_model: "res.partner", res_id: id });
  }
}

registry.category("webComponents").add("showcase.PartnerList", PartnerList);
