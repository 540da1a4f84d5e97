import {
  Component,
  onWillRender,
  useChildSubEnv,
  useEffect,
  useExternalListener,
  useRef,
  useState,
} from "@odoo/owl";
import type { Env } from "@web/env";
import { isInOrAbove } from "../overlay/overlay_utils";
import { usePosition } from "../position/position_hook";
import type { Ref } from "../utils/hooks";
import { optional, type PropsOf, type Slots } from "../utils/props";
import { getVisibleElements, isEditable } from "../utils/ui";
import { dropdownShapeOf, type DropdownShape } from "../versions/profile";
import { DROPDOWN, useDropdownState, type DropdownParent, type DropdownState } from "./dropdown_hooks";
import { DropdownItem } from "./dropdown_item";

export { DROPDOWN };

const props = {
  slots: optional<Slots>(Object),
  items: optional<{ label: string; class?: string; onSelected(): unknown }[]>(Array),
  menuClass: optional(),
  menuRef: optional<(ref: Ref) => void>(Function),
  position: optional(String),
  disabled: optional(Boolean),
  /** When set, a click on the toggler does nothing, and the parent opens the menu through `state`. */
  manual: optional(Boolean),
  state: optional<DropdownState>(Object),
  beforeOpen: optional<() => unknown>(Function),
  onOpened: optional<() => void>(Function),
  onStateChanged: optional<(state: unknown) => void>(Function),
  "*": optional(),
};

/** The default slot is the toggler and `content` the menu. Without `content`, it takes Odoo 17's slots. */
export class Dropdown extends Component<PropsOf<typeof props>, Env & { [DROPDOWN]?: DropdownParent }> {
  static template = "web.Dropdown";
  static components = { DropdownItem };
  static props = props;
  declare state: DropdownState;
  declare menuRef: Ref;
  declare parent?: DropdownParent;
  declare portalTarget: string;
  private openedByKeyboard = false;

  setup() {
    this.state = this.props.state ? useState(this.props.state) : useDropdownState();
    this.parent = this.env[DROPDOWN];
    this.menuRef = useRef("menuRef");
    this.props.menuRef?.(this.menuRef);
    const close = () => this.close();
    const closeAll = () => {
      close();
      this.parent?.closeAll();
    };
    useChildSubEnv({ [DROPDOWN]: { close, closeAll, isClosed: () => !this.state.isOpen } });
    const position = this.props.position ?? (this.parent ? "right-start" : "bottom-start");
    usePosition("menuRef", () => this.target, { position, margin: this.parent ? 0 : 4 });
    onWillRender(() => {
      if (this.state.isOpen)
        this.portalTarget = document.querySelector(".o-overlay-portal") ? ".o-overlay-portal" : "body";
    });
    useEffect(
      (target) => target && this.bindToggler(target),
      () => [this.target],
    );
    useEffect(() => this.markToggler());
    useEffect(
      (menu) => menu && this.followMenu(),
      () => [this.menuRef.el],
    );
    useExternalListener(window, "blur", () => document.activeElement?.tagName === "IFRAME" && this.close());
  }

  get shape(): DropdownShape {
    return dropdownShapeOf(this.props);
  }

  get target(): HTMLElement | null {
    const first = this.__owl__.bdom?.firstElement() as HTMLElement | null;
    return this.shape.togglerTemplate ? (first?.querySelector("button") ?? null) : first;
  }

  async open() {
    if (this.state.isOpen) return;
    if (this.props.beforeOpen) await this.props.beforeOpen();
    this.state.open();
  }

  close() {
    if (!this.state.isOpen) return;
    if (this.menuRef.el?.contains(document.activeElement)) this.target?.focus();
    this.state.close();
  }

  toggle() {
    return this.state.isOpen && !this.parent ? this.close() : this.open();
  }

  onOpened() {
    this.props.onOpened?.();
  }

  private markToggler() {
    const { target } = this;
    target?.classList.add("o-dropdown", "dropdown-toggle");
    if (this.parent)
      target?.classList.add("o-dropdown-item", "dropdown-item", "o-navigable", "o-dropdown--has-parent");
    target?.classList.toggle("show", this.state.isOpen);
    target?.setAttribute("aria-expanded", String(this.state.isOpen));
  }

  private bindToggler(target: HTMLElement): () => void {
    const binding = new AbortController();
    const { signal } = binding;
    const isActive = () => !this.props.manual && !this.props.disabled;
    const onClick = (event: MouseEvent) => {
      if (!isActive()) return;
      event.stopPropagation();
      this.openedByKeyboard = event.isTrusted && event.detail === 0;
      void this.toggle();
    };
    // Once one menu of a bar is open, pointing at another opens that one.
    const onEnter = () => {
      const neighbour = target
        .closest("[data-dropdown-group]")
        ?.querySelector<HTMLElement>(".o-dropdown.show");
      if (!isActive() || neighbour === target || !(neighbour || this.parent)) return;
      neighbour?.click();
      void this.open();
    };
    target.addEventListener("click", onClick, { signal });
    target.addEventListener("mouseenter", onEnter, { signal });
    return () => binding.abort();
  }

  /** The listeners that an open menu needs. */
  private followMenu(): () => void {
    const binding = new AbortController();
    const options = { capture: true, signal: binding.signal };
    const isInside = (target: EventTarget | null) =>
      this.target?.contains(target as Node) || (this.menuRef.el && isInOrAbove(this.menuRef.el, target));
    const closeIfOutside = ({ target }: Event) => isInside(target) || this.close();
    for (const type of ["pointerdown", "click"]) window.addEventListener(type, closeIfOutside, options);
    if (this.parent)
      this.target?.closest(".dropdown-menu")?.addEventListener("mouseover", closeIfOutside, options);
    window.addEventListener("keydown", (event) => this.onKeydown(event), options);
    this.env.services?.ui?.bus.addEventListener("active-element-changed", () => this.close(), options);
    if (this.openedByKeyboard) this.items[0]?.focus();
    this.onOpened();
    this.props.onStateChanged?.(this.shape.describeState(true));
    return () => {
      binding.abort();
      this.props.onStateChanged?.(this.shape.describeState(false));
    };
  }

  private get items(): HTMLElement[] {
    return this.menuRef.el ? getVisibleElements(this.menuRef.el, ".o-navigable, .dropdown-item") : [];
  }

  private onKeydown(event: KeyboardEvent) {
    const { items } = this;
    if (this.menuRef.el?.querySelector(".o-dropdown.show")) return;
    const index = items.indexOf(document.activeElement as HTMLElement);
    const focus = (at: number) => items.at(at % items.length)?.focus();
    const key = isEditable(event.target) && event.key !== "Escape" ? "" : event.key;
    if (key === "Escape" || (key === "ArrowLeft" && this.parent)) this.close();
    else if (key === "ArrowDown") focus(index + 1);
    else if (key === "ArrowUp") focus(Math.max(index, 0) - 1);
    else if (key === "Home" || key === "End") focus(key === "Home" ? 0 : -1);
    else if (key === "Tab" && !this.menuRef.el?.contains(event.target as Node))
      focus(event.shiftKey ? -1 : 0);
    else if ((key === "Enter" || key === " ") && index >= 0) items[index].click();
    else return;
    event.preventDefault();
    event.stopImmediatePropagation();
  }
}
