import { Component, useState } from "@odoo/owl";
import { Dialog } from "@web/core/dialog/dialog";
import { parseXML } from "@web/core/utils/xml";

interface Line {
  text: string;
  /** `file:line:column` */
  origin: string;
}

function linesOf(node: Node, depth = 0): Line[] {
  const indent = "  ".repeat(depth);
  if (!(node instanceof Element)) {
    const text = node.nodeType === Node.TEXT_NODE && node.textContent?.trim();
    return text ? [{ text: indent + text, origin: "" }] : [];
  }
  const attributes = [...node.attributes]
    .filter(({ name }) => name !== "t-origin")
    .map(({ name, value }) => ` ${name}="${value}"`);
  const inside = [...node.childNodes].flatMap((child) => linesOf(child, depth + 1));
  const opening = {
    text: `${indent}<${node.tagName}${attributes.join("")}${inside.length ? "" : "/"}>`,
    origin: node.getAttribute("t-origin") ?? "",
  };
  return inside.length
    ? [opening, ...inside, { text: `${indent}</${node.tagName}>`, origin: "" }]
    : [opening];
}

/** A template with all inheritance applied, and the file that each node came from. */
export class TemplateViewer extends Component {
  static template = "web.DevMenu.TemplateViewer";
  static components = { Dialog };
  static props = { close: Function };

  readonly names = [...odoo.tyto.templates.keys()].sort();
  readonly state = useState({ name: "web.NavBar" });

  get lines(): (Line & { isAdded: boolean })[] {
    const xml = odoo.tyto.templates.get(this.state.name);
    const lines = xml ? linesOf(parseXML(xml)) : [];
    const fileOf = ({ origin }: Line): string => origin.replace(/:\d+:\d+$/, "");
    return lines.map((line) => ({
      ...line,
      isAdded: Boolean(line.origin) && fileOf(line) !== fileOf(lines[0]),
    }));
  }
}
