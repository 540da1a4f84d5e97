import { useRef } from "@odoo/owl";
import { localization } from "@web/core/l10n/localization";
import { useRefListener } from "@web/core/utils/hooks";

/** In the `numpadDecimal` ref, the keypad's decimal key types the language's decimal point. */
export function useNumpadDecimal(): void {
  useRefListener(useRef("numpadDecimal"), "keydown", (event) => {
    const { code, key, target: input } = event as KeyboardEvent & { target: HTMLInputElement };
    if (code !== "NumpadDecimal" || key.length > 1 || input.selectionStart === null) return;
    event.preventDefault();
    input.setRangeText(localization.decimalPoint, input.selectionStart, input.selectionEnd!, "end");
    input.dispatchEvent(new InputEvent("input", { bubbles: true }));
  });
}
