const STYLE = `position: fixed; z-index: 2147483647; inset: auto 0 0; display: flex; gap: 1em; align-items: center;
  justify-content: center; padding: 0.6em 1em; background: #1d232d; color: #ffd27d; font: 14px/1.5 system-ui, sans-serif;`;

/** Tells a site's visitor something, whether or not the page has a client that could. */
export function showNotice(text: string): void {
  const notice = Object.assign(document.createElement("div"), { role: "alert", className: "o_tyto_notice" });
  const close = Object.assign(document.createElement("button"), { textContent: "Close" });
  close.addEventListener("click", () => notice.remove());
  notice.style.cssText = STYLE;
  notice.append(text, close);
  document.documentElement.append(notice);
}
