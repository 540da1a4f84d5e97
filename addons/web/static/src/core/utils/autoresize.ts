import { useEffect } from "@odoo/owl";
import { useRefListener, type Ref } from "./hooks";

interface ResizeOptions {
  minimumHeight?: number;
  offset?: number;
  onResize?(element: HTMLElement, options: ResizeOptions): void;
}

export function resizeTextArea(textarea: HTMLElement, { minimumHeight = 0 }: ResizeOptions = {}): void {
  textarea.style.height = "0";
  const borders = textarea.offsetHeight - textarea.clientHeight;
  textarea.style.height = `${Math.max(minimumHeight, textarea.scrollHeight + borders)}px`;
}

function resizeInput(input: HTMLElement, { offset = 0 }: ResizeOptions): void {
  Object.assign(input.style, { width: "0", maxWidth: "100%" });
  input.style.width = `${input.scrollWidth + input.offsetWidth - input.clientWidth + offset}px`;
}

/** A textarea's height, or an input's width, follows its text. */
export function useAutoresize(ref: Ref, options: ResizeOptions = {}): void {
  function resize(): void {
    if (!ref.el) return;
    (ref.el instanceof HTMLInputElement ? resizeInput : resizeTextArea)(ref.el, options);
    options.onResize?.(ref.el, options);
  }
  useRefListener(ref, "input", resize);
  useEffect(resize);
}
