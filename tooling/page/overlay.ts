import type { Diagnostic } from "../../formats/diagnostic";
import { GAP_NOTE } from "../base/diagnostics/entry";

const STYLE = `
  :host { all: initial; }
  section { position: fixed; z-index: 2147483647; right: 16px; bottom: 16px; box-sizing: border-box;
    max-width: min(860px, calc(100vw - 32px)); max-height: 55vh; overflow: auto; border-radius: 10px;
    background: #1d232d; color: #e9edf3; font: 13px/1.5 system-ui, sans-serif; box-shadow: 0 8px 32px #0006; }
  summary { padding: 8px 14px; cursor: pointer; font-weight: 600; }
  article { padding: 12px 14px; border-top: 1px solid #39424f; }
  h2 { margin: 0; font-size: 14px; white-space: pre-wrap; overflow-wrap: anywhere; }
  p { margin: 4px 0 0; color: #b8c2d0; white-space: pre-wrap; }
  pre { margin: 8px 0; padding: 8px 10px; overflow: auto; border-radius: 6px; background: #11161d; }
  .error { color: #ff9c94; }
  .warning { color: #ffd27d; }
  p[role="status"] { margin: 0; padding: 8px 14px; }`;

function create(tag: string, content: (string | Node | false | undefined)[], className = ""): HTMLElement {
  const element = Object.assign(document.createElement(tag), { className });
  element.append(...content.filter((part) => part !== false && part !== undefined));
  return element;
}

function describe({ severity, code, message, location, frame, hint, fault }: Diagnostic): HTMLElement {
  return create("article", [
    create("h2", [create("span", [`${severity}[${code}] `], severity), message]),
    location && create("p", [`${location.file}:${location.line}:${location.column}`]),
    frame !== undefined && create("pre", [frame]),
    create("p", [`Hint: ${hint}`]),
    fault === "tyto" && create("p", [GAP_NOTE]),
  ]);
}

let host: HTMLElement | undefined;

/** A panel that leaves the page usable: open for errors, a small count for warnings, gone when all is well. */
export function showOverlay(diagnostics: Diagnostic[], status?: string): void {
  host?.remove();
  if (!diagnostics.length && !status) return;
  const errors = diagnostics.filter(({ severity }) => severity === "error");
  const warnings = diagnostics.filter(({ severity }) => severity === "warning");
  const counts = [errors, warnings]
    .filter((list) => list.length)
    .map((list) => {
      const { severity } = list[0];
      return create("span", [` ${list.length} ${severity}${list.length > 1 ? "s" : ""} `], severity);
    });
  const details = create("details", [create("summary", counts), ...[...errors, ...warnings].map(describe)]);
  details.toggleAttribute("open", errors.length > 0);
  const progress = Object.assign(create("p", [status]), { role: "status" });
  const panel = create("section", [status !== undefined && progress, diagnostics.length > 0 && details]);
  panel.ariaLabel = "Tyto diagnostics";
  host = document.createElement("tyto-overlay");
  host.attachShadow({ mode: "open" }).append(create("style", [STYLE]), panel);
  document.documentElement.append(host);
}
