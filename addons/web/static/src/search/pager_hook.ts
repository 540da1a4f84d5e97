import { onWillRender, reactive, useSubEnv } from "@odoo/owl";
import type { PagerProps } from "@web/core/pager/pager";
import { useWebEnv } from "@web/core/utils/hooks";

/** Shows a pager in the control panel; it is hidden while `getProps` returns nothing. */
export function usePager(getProps: () => PagerProps | undefined | false): void {
  const pagerProps = reactive({ total: 0 });
  useSubEnv({ config: { ...useWebEnv().config, pagerProps } });
  onWillRender(() => {
    Object.assign(pagerProps, getProps() || { total: 0 });
  });
}
