import { status, useComponent, useSubEnv } from "@odoo/owl";
import { askConfirmation } from "@web/core/confirmation_dialog/confirmations";
import { evaluateExpr } from "@web/core/py_js/py";
import { useService, useWebEnv, type Ref } from "@web/core/utils/hooks";
import type { Values } from "@web/core/utils/props";
import { exprToBoolean } from "@web/core/utils/strings";
import type { RelationalRecord } from "../fields/standard_field_props";

/** The attributes of a `<button>` that say what it does. */
export type ClickParams = Record<string, string | undefined>;

export interface ResParams {
  resModel: string;
  resId?: number | false;
  resIds?: number[];
  context?: Values;
  evalContext?: object;
}

export interface ButtonClick {
  clickParams: ClickParams;
  record?: RelationalRecord;
  /** Called after the save, when a new record has its id. */
  getResParams(): ResParams;
  beforeExecute?(): unknown;
}

export interface ViewButtonOptions {
  /** Giving `false` stops the button. */
  beforeExecuteAction?(clickParams: ClickParams, record?: RelationalRecord): unknown;
  afterExecuteAction?(clickParams: ClickParams): unknown;
  reload?(): unknown;
  /** `reload` is called even if the component is gone by then. */
  outlivesComponent?: boolean;
}

/** Disables the buttons around an element until the work is done, so that a double click acts once. */
export async function executeButtonCallback<T>(
  element: Element | null | undefined,
  work: () => Promise<T>,
): Promise<T> {
  const focused = document.activeElement as HTMLElement | null;
  const buttons = [
    ...((element?.closest(".modal") ?? element)?.querySelectorAll<HTMLButtonElement>("button:enabled") ?? []),
  ];
  for (const button of buttons) button.disabled = true;
  try {
    return await work();
  } finally {
    for (const button of buttons) button.disabled = false;
    if (buttons.includes(focused as HTMLButtonElement) && document.activeElement === document.body)
      focused?.focus();
  }
}

export function useViewButtons(ref: Ref, options?: ViewButtonOptions): void;
/** Odoo 17 passes the model first. */
export function useViewButtons(model: { load(): unknown }, ref: Ref, options?: ViewButtonOptions): void;
export function useViewButtons(...args: unknown[]): void {
  const model = "load" in Object(args[0]) ? (args.shift() as { load(): unknown }) : undefined;
  const [ref, options = {}] = args as [Ref, ViewButtonOptions?];
  const { reload = () => model?.load() } = options;
  const component = useComponent();
  const action = useService("action");
  const dialog = useService("dialog");
  const ui = useService("ui");
  const env = useWebEnv();
  let isBusy = false;

  async function execute({ clickParams, record, getResParams, beforeExecute }: ButtonClick) {
    if (
      (await beforeExecute?.()) === false ||
      (await options.beforeExecuteAction?.(clickParams, record)) === false
    )
      return;
    const { evalContext, ...resParams } = getResParams();
    const { context, close, special } = clickParams;
    const closesDialog = exprToBoolean(close) || Boolean(special);
    const buttonContext = context ? evaluateExpr<Values>(context, evalContext) : {};
    const onClose = async (infos: unknown) => {
      const isWanted = !closesDialog && !(infos as Values | undefined)?.noReload;
      if (isWanted && (options.outlivesComponent || status(component) !== "destroyed")) await reload();
    };
    const blocks = exprToBoolean(clickParams["block-ui"]);
    if (blocks) ui.block();
    try {
      // A special button in a dialog closes that dialog, and no action dialog under it.
      if (!special || !env.dialogData)
        await action.doActionButton({ ...clickParams, ...resParams, close: false, buttonContext, onClose });
    } finally {
      if (blocks) ui.unblock();
    }
    await options.afterExecuteAction?.(clickParams);
    if (closesDialog) await env.dialogData?.close(special ? { special: true } : undefined);
  }

  const isConfirmed = ({ clickParams }: ButtonClick) =>
    askConfirmation(dialog, {
      body: clickParams.confirm,
      title: clickParams["confirm-title"],
      confirmLabel: clickParams["confirm-label"],
      cancelLabel: clickParams["cancel-label"],
    });

  useSubEnv({
    async onClickViewButton(click: ButtonClick) {
      if (isBusy) return;
      isBusy = true;
      try {
        if (!click.clickParams.confirm || (await isConfirmed(click)))
          await executeButtonCallback(ref.el, () => execute(click));
      } finally {
        isBusy = false;
      }
    },
  });
}
