import { useRef } from "@odoo/owl";
import { evaluateExpr } from "@web/core/py_js/py";
import { useRefListener, useService } from "@web/core/utils/hooks";

export { useSetupAction as useSetupView } from "@web/search/action_hook";

/** Makes `<a type="action" name="…">` work inside a ref's content, such as an action's help. */
export function useActionLinks({
  resModel,
  reload,
  refName = "root",
}: {
  resModel: string;
  reload?(): unknown;
  refName?: string;
}) {
  const action = useService("action");
  const root = useRef(refName);
  const onClick = (event: Event) => {
    const link = (event.target as Element).closest("a[type=action][name]:not(.o_view_button)");
    if (!link) return;
    event.preventDefault();
    const buttonContext = evaluateExpr<Record<string, unknown>>(link.getAttribute("context") ?? "{}");
    void action.doActionButton({
      type: "action",
      name: link.getAttribute("name")!,
      resModel,
      buttonContext,
      onClose: reload,
    });
  };
  useRefListener(root, "click", onClick);
  return onClick;
}
