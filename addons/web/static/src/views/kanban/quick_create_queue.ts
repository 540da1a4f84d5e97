import { onWillDestroy, status, useComponent, useState } from "@odoo/owl";
import { askConfirmation } from "@web/core/confirmation_dialog/confirmations";
import { _t } from "@web/core/l10n/translation";
import { Mutex } from "@web/core/utils/concurrency";
import { useWebEnv } from "@web/core/utils/hooks";
import { reportUnentered } from "@web/model/relational_model/record_input";
import { useSetupAction } from "@web/search/action_hook";

/**
 * Takes names from a quick create's input one after the other, however slow the server is. A name leaves the input
 * at once, waits in `waiting`, and comes back if nothing was made of it. Leaving waits for them, and asks about text
 * that was typed and not added.
 */
export function useQuickCreateQueue(input: { name: string }, hasOtherEdits: () => boolean = () => false) {
  const component = useComponent();
  const { dialog, notification } = useWebEnv().services;
  const waiting = useState<string[]>([]);
  const mutex = new Mutex();
  const hasText = () => Boolean(input.name.trim()) || hasOtherEdits();
  let isGivenUp = false;

  function giveBack(name: string): void {
    if (input.name || status(component) === "destroyed") reportUnentered(notification, [name]);
    else input.name = name;
  }

  /** `create` gives something falsy when it made nothing. */
  async function submit(create: (name: string) => unknown): Promise<void> {
    const name = input.name.trim();
    if (!name) return;
    input.name = "";
    // The next key may come before the next rendering.
    const element = component.el?.querySelector("input");
    if (element) element.value = "";
    waiting.push(name);
    await mutex.exec(async () => {
      let isCreated: unknown;
      try {
        isCreated = await create(name);
      } finally {
        waiting.shift();
        if (!isCreated) giveBack(name);
      }
    });
  }

  useSetupAction({
    async beforeLeave() {
      await mutex.getUnlockedDef();
      if (!hasText()) return true;
      isGivenUp = await askConfirmation(dialog, {
        body: _t("Leave without adding what you typed?"),
        confirmLabel: _t("Discard"),
        cancelLabel: _t("Stay here"),
      });
      return isGivenUp;
    },
    beforeUnload: (event) => {
      if (waiting.length || hasText()) event.preventDefault();
    },
  });
  // A new search, or the quick create of another column, takes this one away.
  onWillDestroy(() => {
    if (!isGivenUp) reportUnentered(notification, [input.name]);
  });
  return { waiting, submit };
}
