/** Inputs that can be made at any size, each with the work that Tyto does on it. */
import { mkdirSync, writeFileSync } from "node:fs";
import path from "node:path";
import type { Diagnostic } from "../../formats/diagnostic";
import { evaluate, parseExpression } from "../../formats/python";
import type { Project } from "../../tooling/base/project/addon";
import { loadProject } from "../../tooling/stages/addons/project";
import { resolveBundle } from "../../tooling/stages/assets/bundle";
import { installProject, readProjectData } from "../../tooling/stages/backend";
import { reportBrokenTemplates } from "../../tooling/stages/templates/faults";
import { buildTemplates } from "../../tooling/stages/templates/inherit";
import { serializeTemplate } from "../../tooling/stages/templates/serialize";

export interface Workload {
  /** The usual size. It is also run at ten times that. */
  size: number;
  /** Writes the input into an empty folder, and gives the work to measure. */
  prepare(size: number, folder: string): () => unknown;
}

const times = (count: number, write: (index: number) => string): string =>
  Array.from({ length: count }, (_, index) => write(index)).join("\n");

/** Work that reports a mistake has skipped something, so its figures would mean nothing. */
function refuse({ code, message }: Diagnostic): never {
  throw new Error(`${code}: ${message}`);
}

function writeAddon(folder: string, manifest: object, files: Record<string, string>): Project {
  for (const [name, text] of Object.entries({
    ...files,
    "__manifest__.py": JSON.stringify(manifest, null, 2),
  })) {
    const file = path.join(folder, "shop", name);
    mkdirSync(path.dirname(file), { recursive: true });
    writeFileSync(file, text);
  }
  return loadProject({ paths: [folder] }, refuse);
}

function templates(write: (index: number) => string): Workload {
  return {
    size: 300,
    prepare(size, folder) {
      const base = `<t t-name="t0"><div class="box"><p name="e0"/><footer name="end"/></div></t>`;
      const xml = `<templates>${base}\n${times(size, write)}</templates>`;
      const project = writeAddon(folder, { assets: { "shop.all": ["shop/a.xml"] } }, { "a.xml": xml });
      return () => {
        const { files } = resolveBundle(project, ["shop.all"], refuse);
        const built = buildTemplates(project, files, refuse);
        reportBrokenTemplates(built, files, refuse);
        return [built, [...built.values()].map((root) => serializeTemplate(root, true))];
      };
    },
  };
}

const MODELS = `from odoo import fields, models
class Item(models.Model):
    _name = "shop.item"
    name = fields.Char()
    maker_id = fields.Many2one("res.partner")
    parent_id = fields.Many2one("shop.item")
    child_ids = fields.One2many("shop.item", "parent_id")
`;

function data(size: number, write: (size: number) => Record<string, string>): Workload {
  return {
    size,
    prepare(count, folder) {
      const files = write(count);
      const python = { "__init__.py": "from . import models", "models.py": MODELS };
      const project = writeAddon(
        folder,
        { depends: ["base"], data: Object.keys(files) },
        { ...files, ...python },
      );
      return () => installProject(project, { mocks: [] }, refuse);
    },
  };
}

function views(write: (index: number) => string): Workload {
  const view = (index: number, fields: string): string =>
    `<record id="v${index}" model="ir.ui.view">\n<field name="model">shop.item</field>\n${fields}\n</record>`;
  const base = view(0, `<field name="arch" type="xml"><form><field name="name"/></form></field>`);
  return data(300, (size) => ({
    "a.xml": `<odoo>${base}${times(size, (index) => view(index + 1, write(index)))}</odoo>`,
  }));
}

const extension = (spec: string): string => `<t t-inherit="t0" t-inherit-mode="extension">${spec}</t>`;
const added = (index: number): string => `<p name="e${index + 1}">Text</p>`;
const retitle = (index: number): string =>
  `<xpath expr="//div" position="attributes"><attribute name="title">${index}</attribute></xpath>`;
const child = (index: number, parent: number): string =>
  `<t t-name="t${index + 1}" t-inherit="t${parent}" t-inherit-mode="primary">${retitle(index)}</t>`;

export const WORKLOADS: Record<string, Workload> = {
  "Extensions of one template, inside one element": templates((index) =>
    extension(`<xpath expr="//div[hasclass('box')]" position="inside">${added(index)}</xpath>`),
  ),
  "Extensions of one template, before one element": templates((index) =>
    extension(`<xpath expr="//div/footer" position="before">${added(index)}</xpath>`),
  ),
  "Extensions of one template, each after the last": templates((index) =>
    extension(`<xpath expr="//p[@name='e${index}']" position="after">${added(index)}</xpath>`),
  ),
  "A chain of primary templates": templates((index) => child(index, index)),
  "Primary templates between extensions of their parent": templates(
    (index) => child(index, 0) + extension(retitle(index)),
  ),
  "CSV many2one cells given by name": data(1000, (size) => ({
    "res.partner.csv": `name\n${times(size, (index) => `Maker ${index}`)}`,
    "shop.item.csv": `name,maker_id,parent_id\n${times(size, (index) => `Item ${index},Maker ${index},${index ? `Item ${index >> 1}` : ""}`)}`,
  })),
  "CSV lines of one record": data(1000, (size) => ({
    "shop.item.csv": `name,child_ids/name\nOwner${times(size, (index) => `,Line ${index}`)}`,
  })),
  "XML records that refer to each other": data(1000, (size) => ({
    "a.xml": `<odoo>${times(size, (index) => `<record id="r${index}" model="shop.item"><field name="parent_id" eval="ref('r${index >> 1}', False)"/></record>`)}</odoo>`,
  })),
  "Extensions of one view": views(
    (index) =>
      `<field name="inherit_id" ref="v0"/><field name="arch" type="xml"><field name="name" position="after">${added(index)}</field></field>`,
  ),
  "A chain of primary views": views(
    (index) =>
      `<field name="inherit_id" ref="v${index}"/><field name="mode">primary</field><field name="arch" type="xml">${retitle(index).replace("div", "field")}</field>`,
  ),
  "Terms of a .po file": {
    size: 3000,
    prepare(size, folder) {
      const terms = times(size, (index) => `msgid "Term ${index}"\nmsgstr "Terme ${index}"\n`);
      const project = writeAddon(folder, {}, { "i18n/fr.po": terms });
      return () => readProjectData(project, refuse);
    },
  },
  "Files that a manifest lists one by one": {
    size: 1000,
    prepare(size, folder) {
      const names = times(size, (index) => `static/f${index}.js`).split("\n");
      const manifest = { assets: { "shop.all": names.map((name) => `shop/${name}`) } };
      writeAddon(folder, manifest, Object.fromEntries(names.map((name) => [name, ""])));
      return () => resolveBundle(loadProject({ paths: [folder] }, refuse), ["shop.all"], refuse);
    },
  },
  "Fields of one Python class": {
    size: 500,
    prepare(size, folder) {
      const models = MODELS + times(size, (index) => `    field_${index} = fields.Char("Field ${index}")`);
      const project = writeAddon(folder, {}, { "__init__.py": "from . import models", "models.py": models });
      return () => readProjectData(project, refuse);
    },
  },
  "Terms of a sum, 20 sums": {
    size: 200,
    prepare(size) {
      const sum = new Array(size).fill("price").join(" + ");
      return () => {
        const trees = Array.from({ length: 20 }, () => parseExpression(sum));
        return [trees, trees.map((tree) => evaluate(tree, { price: 1 }))];
      };
    },
  },
};
