import type { Values } from "@web/core/utils/props";
import type { FieldSet } from "@web/model/types";

/**
 * Where a new record takes a name that was typed elsewhere. The server does not say which field names a model's
 * records, so unless the context already puts the name in a field of the form, it goes in the first required text.
 */
export function valuesOfTypedName(
  typedName: string,
  context: Values,
  { fields, activeFields }: FieldSet,
): Values {
  const shown = Object.keys(activeFields).filter((name) => activeFields[name].invisible !== "True");
  if (shown.some((name) => context[`default_${name}`] === typedName)) return {};
  const texts = shown.filter(
    (name) => fields[name].type === "char" && activeFields[name].readonly !== "True",
  );
  const target = texts.find((name) => activeFields[name].required === "True") ?? texts[0];
  return target ? { [target]: typedName } : {};
}
