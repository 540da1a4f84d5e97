/** Odoo 17 starts a standalone app with `mount(Root, target, { templates })`. */
export const templates = new Proxy({} as Record<string, string>, {
  get: (_, name) => odoo.tyto.templates.get(name as string),
  has: (_, name) => odoo.tyto.templates.has(name as string),
  ownKeys: () => [...odoo.tyto.templates.keys()],
  getOwnPropertyDescriptor: (_, name) => ({
    value: odoo.tyto.templates.get(name as string),
    enumerable: true,
    configurable: true,
  }),
});
