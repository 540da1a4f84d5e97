import { parseXML } from "@web/core/utils/xml";

/** For an app of one's own: `new App(Root, { getTemplate })`. */
export function getTemplate(name: string): Element | undefined {
  const source = odoo.tyto.templates.get(name);
  return source ? parseXML(source) : undefined;
}
