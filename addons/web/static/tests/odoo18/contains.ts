import { actOn, typeIn } from "../support/actions";
import { startDrag } from "../support/drag";
import * as keyboard from "../support/keyboard";
import * as pointer from "../support/pointer";
import type { QueryOptions, Target } from "../support/query";
import { waitFor } from "../support/wait";

/** Unless the test says otherwise, typing ends with Enter, or by leaving a control where Enter is a line break. */
function confirming(input: Element, { confirm = "auto", ...typing }: keyboard.TypeOptions = {}) {
  const usual = input instanceof HTMLInputElement ? "enter" : "blur";
  return { ...typing, confirm: confirm === "auto" ? usual : confirm } as const;
}

/** Each action waits for the target to be visible, and then for what it causes. */
export function contains(target: Target, options?: QueryOptions) {
  const action =
    <Args extends unknown[]>(act: (element: HTMLElement, ...args: Args) => unknown) =>
    (...args: Args) =>
      actOn(target, (element) => act(element, ...args), options);
  const focused = <Args extends unknown[]>(act: (...args: Args) => void) =>
    action((element, ...args: Args) => {
      keyboard.moveFocus(element);
      return act(...args);
    });
  const drag = async (at?: pointer.PointerOptions) =>
    startDrag(await waitFor(target, { visible: true, ...options }), at);
  return {
    click: action(pointer.click),
    dblclick: action(pointer.dblclick),
    hover: action(pointer.hover),
    check: action((element) => pointer.check(element)),
    uncheck: action((element) => pointer.check(element, false)),
    select: action(pointer.choose),
    scroll: action(pointer.scroll),
    focus: action(keyboard.moveFocus),
    press: focused(keyboard.press),
    keyDown: focused(keyboard.keyDown),
    keyUp: focused(keyboard.keyUp),
    edit: action((input, text: string | number, typing?: keyboard.TypeOptions) =>
      typeIn(input, text, confirming(input, typing)),
    ),
    clear: action((input, typing?: keyboard.TypeOptions) => typeIn(input, "", confirming(input, typing))),
    fill: focused((text: string | number, typing?: keyboard.TypeOptions) =>
      keyboard.fill(text, confirming(keyboard.activeElement(), typing)),
    ),
    async selectDropdownItem(label: string) {
      await contains(target, options).click();
      await contains(`.o-dropdown--menu .dropdown-item:contains("${label}")`).click();
    },
    drag,
    async dragAndDrop(to: Target, at?: pointer.PointerOptions) {
      // It is found first, since a drag adds a copy of the element that a selector would count.
      const destination = await waitFor(to);
      await (await drag()).drop(destination, at);
    },
  };
}
