// Odoo 17's way to describe a test's backend, `serverData` and `mockRPC`, turned into mocks of ours.
import type { Method, MockRecord, Values } from "tyto-web/mock";
import { Registry } from "@web/core/registry";
import { serviceRegistry } from "@web/core/service_container";
import type { Env } from "@web/env";
import type { MockField } from "../odoo18/fields";
import { installModels } from "../odoo18/install";
import { answerMenus } from "../odoo18/menus";
import { toMock } from "../odoo18/models";
import { defineActions } from "../odoo18/server";
import { onCall } from "../support/calls";
import { isInTest } from "../support/lifecycle";
import { startEnv } from "../support/mount";
import { backend } from "../support/network";
import "./utils";

// Odoo 17's tests add the services that they need to an empty registry. Here it already has every
// service, so in a test `add` replaces one without being told to.
serviceRegistry.add = function (this: Registry, name, service, options) {
  Registry.prototype.add.call(this, name, service, { force: isInTest(), ...options });
  return serviceRegistry;
};

interface ModelData {
  fields?: Record<string, MockField>;
  records?: MockRecord[];
  onchanges?: Values;
  methods?: Record<string, (model: string, args: unknown[], kwargs: Values) => unknown>;
}

export interface TestConfig {
  /** The key of a view is `model,id,type`. */
  serverData?: {
    models?: Record<string, ModelData>;
    views?: Record<string, string>;
    actions?: Record<string, Values>;
    menus?: Values;
  };
  mockRPC?(route: string, params: Values, performRPC: () => Promise<unknown>): unknown;
  config?: object;
}

/** Odoo 17's mock server passes over the fields that a model lacks. */
const read: Method = (self, { params: { fields }, super: next }) =>
  next(Array.isArray(fields) ? { fields: fields.filter((name) => self._model.fields.has(name)) } : {});

export function useServerData({ serverData = {}, mockRPC }: TestConfig): void {
  const { models = {}, views = {}, actions = {}, menus } = serverData;
  const mocks = Object.entries(models).map(
    ([_name, { fields = {}, records = [], onchanges = {}, methods = {} }]) => {
      for (const [method, answer] of Object.entries(methods)) {
        onCall(
          `${_name}.${method}`,
          async ({ args, kwargs }) => (await answer(_name, args, kwargs)) ?? false,
        );
      }
      const mock = toMock({ _name, _fields: fields, _records: records, _onChanges: onchanges, _views: {} });
      return [_name, { ...mock, methods: { ...mock.methods, read }, replace: true }];
    },
  );
  installModels(Object.fromEntries(mocks));
  for (const [key, arch] of Object.entries(views)) {
    const [model, id, type] = key.split(",");
    backend.define({ models: { [model]: { views: { [`${type},${id}`]: arch } } } });
  }
  defineActions(Object.values(actions));
  if (menus) answerMenus(menus);
  // Odoo 17's tests never hear of the menus that this client asks for as it starts.
  if (mockRPC) {
    onCall("*", ({ route, params }, next) =>
      route.includes("load_menus") ? undefined : mockRPC(route, params, next),
    );
  }
}

export function makeTestEnv(config: TestConfig = {}): Promise<Env> {
  useServerData(config);
  return startEnv(config.config && { config: config.config });
}

export function clearRegistryWithCleanup(cleared: Registry): void {
  cleared.content = {};
}
