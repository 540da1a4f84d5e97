import type { Values } from "@web/core/utils/props";
import { isRepeatedClick } from "@web/core/utils/ui";
import { ViewButton } from "./view_button";
import type { ResParams } from "./view_button_hook";

interface Selectable {
  resModel: string;
  context: Values;
  evalContext: Values;
  getResIds(onlySelected: boolean): Promise<number[]>;
}

/** A button of a list's `<header>`, which acts on the ticked records. */
export class MultiRecordViewButton extends ViewButton {
  async onClick(event: Event) {
    event.preventDefault();
    if (isRepeatedClick(event)) return;
    const { list, domain } = this.props as unknown as { list: Selectable; domain?: unknown[] };
    const resIds = await list.getResIds(true);
    const { resModel, evalContext } = list;
    const context = { ...list.context, active_domain: domain, active_ids: resIds, active_model: resModel };
    const getResParams = (): ResParams => ({ resModel, resIds, context, evalContext });
    return this.env.onClickViewButton({ clickParams: this.clickParams, getResParams });
  }
}
