import type { FieldDefinition } from "@web/model/types";
import type { Services } from "@web/services";
import { useService } from "../utils/hooks";

export interface Step {
  name: string;
  label: string;
  resModel?: string;
  /** Absent when the model has no such field. */
  fieldDef?: FieldDefinition;
}

/** What each name of a dotted path stands for. A path that is not text is one step, with no field. */
export async function loadSteps(fields: Services["field"], resModel: string, path: unknown): Promise<Step[]> {
  if (typeof path !== "string") return [{ name: String(path), label: String(path) }];
  if (!path) return [];
  const { names, modelsInfo } = await fields.loadPath(resModel, path);
  return names.map((name, index) => {
    const found = modelsInfo[index]?.fieldDefs[name];
    const fieldDef = found && { ...found, name };
    return { name, fieldDef, label: found?.string ?? name, resModel: modelsInfo[index]?.resModel };
  });
}

export function useLoadFieldInfo(fields = useService("field")) {
  return async (resModel: string, path: unknown) => {
    const last = (await loadSteps(fields, resModel, path)).at(-1);
    return { resModel: last?.resModel ?? resModel, fieldDef: last?.fieldDef ?? null };
  };
}

export function useLoadPathDescription(fields = useService("field")) {
  return async (resModel: string, path: unknown, allowEmpty = false) => {
    const steps = await loadSteps(fields, resModel, path);
    // Conditions that are always true or false have 1 or 0 in place of a field.
    const isKnown = path === 0 || path === 1 || (steps.length ? steps.at(-1)!.fieldDef : allowEmpty);
    return { isInvalid: !isKnown, displayNames: steps.map(({ label }) => label) };
  };
}
