import type { Values } from "@web/core/utils/props";
import { getBasicEvalContext } from "./utils";
import type { Record } from "./record";
import type { StaticList } from "./static_list";
import { formatServerValue, isX2Many } from "./values";

/** A record as Python expressions see it. Values are worked out as they are read, so a component observes only those. */
export function scopeOf(record: Record, withVirtualIds: boolean): Values {
  let basics: Values | undefined;
  const ofBasics = (): Values => (basics ??= getBasicEvalContext(record.context));
  const has = (name: string): boolean =>
    name === "id" ||
    name in record.activeFields ||
    (name === "parent" && Boolean(record._parent)) ||
    Object.hasOwn(ofBasics(), name);

  function valueOf(name: string): unknown {
    if (name === "id") return record.resId;
    if (!Object.hasOwn(record.activeFields, name)) {
      return name === "parent" && record._parent
        ? scopeOf(record._parent._parent, withVirtualIds)
        : ofBasics()[name];
    }
    const field = record.fields[name];
    const value = record.data[name];
    if (!isX2Many(field)) return formatServerValue(field, value);
    return withVirtualIds ? [...(value as StaticList).currentIds] : (value as StaticList).resIds;
  }

  return new Proxy(
    {},
    {
      has: (_, name) => typeof name === "string" && has(name),
      get: (_, name) => (typeof name === "string" && has(name) ? valueOf(name) : undefined),
      ownKeys: () => [
        ...new Set([
          "id",
          ...record.fieldNames,
          ...Object.keys(ofBasics()),
          ...(record._parent ? ["parent"] : []),
        ]),
      ],
      getOwnPropertyDescriptor: (_, name) =>
        typeof name === "string" && has(name)
          ? { get: () => valueOf(name), enumerable: true, configurable: true }
          : undefined,
    },
  );
}
