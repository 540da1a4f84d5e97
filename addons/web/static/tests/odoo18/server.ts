import type { MockRecord, Values } from "tyto-web/mock";
import { forEachTest, perTest } from "../support/lifecycle";
import { beforeStart, getEnv, prepareBackend } from "../support/mount";
import { backend } from "../support/network";
import { installModels } from "./install";
import { isOwnClass, mockOfClass, Model, ServerModel } from "./models";
import { serverEnv } from "./rows";
import { useTestUser } from "./test_user";

export const models = { Model, ServerModel };

/** Models wait for the first mount, so that a test can still change their records and views. */
const waiting = perTest(() => ({
  models: new Set<typeof Model>(),
  actions: [] as MockRecord[],
  isScheduled: false,
}));

function install(): void {
  const { models, actions } = waiting();
  waiting().isScheduled = false;
  installModels(Object.fromEntries([...models].map((Class) => [Class._name, mockOfClass(Class)])));
  models.clear();
  backend.define({ actions: actions.splice(0) });
}

function schedule(add: (lists: ReturnType<typeof waiting>) => unknown): void {
  forEachTest(() => {
    add(waiting());
    if (!waiting().isScheduled) beforeStart().push(install);
    waiting().isScheduled = true;
    if (getEnv()) prepareBackend();
  });
}

export function defineModels<Classes extends (typeof Model)[] | Record<string, typeof Model>>(
  classes: Classes,
) {
  if (Object.values(classes).some(isOwnClass)) forEachTest(useTestUser);
  schedule(({ models }) => Object.values(classes).forEach((Class) => models.add(Class)));
  return classes;
}

const knownValues = (model: string, values: Values): Values =>
  Object.fromEntries(
    Object.entries(values).filter(
      ([name]) => /^(id|views|xml_id)$/.test(name) || backend.db.schema.model(model).fields.has(name),
    ),
  );

/** An action of the test replaces an installed one that has the same id. */
export function defineActions(actions: Values[]): void {
  schedule((lists) => {
    for (const { type = "ir.actions.act_window", ...values } of actions) {
      const installed = backend.db.row("ir.actions.actions", values.id);
      if (installed) {
        backend.db.remove(String(installed.type), Number(values.id));
        backend.db.remove("ir.actions.actions", Number(values.id));
      }
      for (const key of ["context", "domain"]) {
        if (values[key] instanceof Object) values[key] = toPython(values[key]);
      }
      if (Array.isArray(values.search_view_id)) values.search_view_id = values.search_view_id[0];
      lists.actions.push({ type, ...knownValues(String(type), values) });
    }
  });
}

const PYTHON_WORDS: Record<string, string> = { true: "True", false: "False", null: "None" };
const toPython = (value: unknown): string =>
  JSON.stringify(value).replace(/"(?:\\.|[^"\\])*"|true|false|null/g, (word) => PYTHON_WORDS[word] ?? word);

export const MockServer = {
  get env() {
    prepareBackend();
    return serverEnv(backend.env(backend.session.uid));
  },
  get current() {
    return this;
  },
};

export const makeMockServer = async () => {
  prepareBackend();
  return MockServer;
};

const installed = (name: string) =>
  class extends ServerModel {
    _name = name;
  };

/** The backend always has these. They are here to be extended, and to be given records. */
export const webModels = {
  IrAttachment: installed("ir.attachment"),
  IrModel: installed("ir.model"),
  IrUiView: installed("ir.ui.view"),
  ResCompany: installed("res.company"),
  ResCountry: installed("res.country"),
  ResCurrency: installed("res.currency"),
  ResGroups: installed("res.groups"),
  ResPartner: installed("res.partner"),
  ResUsers: installed("res.users"),
};

export const defineWebModels = () => defineModels(webModels);
