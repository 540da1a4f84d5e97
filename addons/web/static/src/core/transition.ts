import { Component, onWillUnmount, onWillUpdateProps, useEffect, useState, xml } from "@odoo/owl";
import { browser } from "@web/core/browser/browser";
import { optional, required, type PropsOf } from "@web/core/utils/props";

/** Tests turn transitions off. */
export const config = { disabled: false };

interface TransitionOptions {
  name: string;
  initialVisibility?: boolean;
  /** Also animates what is visible from the start. */
  immediate?: boolean;
  leaveDuration?: number;
  onLeave?(): void;
}

/** Keeps something mounted while it leaves. `className` goes through `name-enter`, `name-enter-active` and `name-leave`. */
export function useTransition({
  name,
  initialVisibility = true,
  immediate,
  leaveDuration = 500,
  onLeave,
}: TransitionOptions) {
  const entering = () => (config.disabled ? "enter-active" : "enter");
  const firstStage = immediate ? entering() : "enter-active";
  const state = useState({ isMounted: initialVisibility, stage: initialVisibility ? firstStage : "leave" });
  let timer: number | undefined;
  onWillUnmount(() => browser.clearTimeout(timer));
  useEffect(
    (stage) => {
      if (stage !== "enter") return;
      // Without a layout in between, the browser would never see the style to start from.
      void document.body.offsetWidth;
      state.stage = "enter-active";
    },
    () => [state.stage],
  );

  function leave(): void {
    state.isMounted = false;
    onLeave?.();
  }

  return {
    get shouldMount(): boolean {
      return state.isMounted;
    },
    set shouldMount(isWanted: boolean) {
      if (isWanted === (state.stage !== "leave")) return;
      browser.clearTimeout(timer);
      Object.assign(state, { isMounted: true, stage: isWanted ? entering() : "leave" });
      if (!isWanted && config.disabled) leave();
      else if (!isWanted) timer = browser.setTimeout(leave, leaveDuration);
    },
    get stage(): string {
      return state.stage;
    },
    get className(): string {
      return `${name} ${name}-${state.stage}`;
    },
  };
}

const props = {
  name: required(String),
  visible: optional(Boolean),
  immediate: optional(Boolean),
  leaveDuration: optional(Number),
  onLeave: optional<() => void>(Function),
  slots: optional(Object),
};

export class Transition extends Component<PropsOf<typeof props>> {
  static template = xml`<t t-if="transition.shouldMount" t-slot="default" className="transition.className"/>`;
  static props = props;

  declare transition: ReturnType<typeof useTransition>;

  setup() {
    this.transition = useTransition({ ...this.props, initialVisibility: this.props.visible });
    onWillUpdateProps(({ visible = true }: PropsOf<typeof props>) => {
      this.transition.shouldMount = visible;
    });
  }
}
