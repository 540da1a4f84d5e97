import { useEnv, useState } from "@odoo/owl";

export interface DropdownState {
  isOpen: boolean;
  open(): void;
  close(): void;
}

/** Under this env key, a dropdown's content finds the dropdown. */
export const DROPDOWN = Symbol("dropdown");

export interface DropdownParent {
  close(): void;
  closeAll(): void;
  /** True from the moment that it is told to close, which is a frame before its menu goes. */
  isClosed?(): boolean;
}

/** Lets a parent open and close a `Dropdown`, through its `state` prop. */
export function useDropdownState({
  onOpen,
  onClose,
}: { onOpen?(): void; onClose?(): void } = {}): DropdownState {
  const state: DropdownState = useState({
    isOpen: false,
    open() {
      state.isOpen = true;
      onOpen?.();
    },
    close() {
      state.isOpen = false;
      onClose?.();
    },
  });
  return state;
}

export function useDropdownCloser(): DropdownParent {
  const parent = useEnv<{ [DROPDOWN]?: DropdownParent }>()[DROPDOWN];
  return {
    close: () => parent?.close(),
    closeAll: () => parent?.closeAll(),
    isClosed: () => Boolean(parent?.isClosed?.()),
  };
}
