import type { Values } from "@web/core/utils/props";
import type { FieldSet } from "@web/model/types";

/**
 * Makes a name that was typed elsewhere a new record's default. The server does not say which field names a model's
 * records, so unless the context already puts the name in a field of the form, it goes in the first required text.
 */
export function withTypedName(
  context: Values,
  typedName: string,
  { fields, activeFields }: FieldSet,
): Values {
  const shown = Object.keys(activeFields).filter((name) => activeFields[name].invisible !== "True");
  if (shown.some((name) => context[`default_${name}`] === typedName)) return context;
  const texts = shown.filter(
    (name) => fields[name].type === "char" && activeFields[name].readonly !== "True",
  );
  const target = texts.find((name) => activeFields[name].required === "True") ?? texts[0];
  return target ? { ...context, [`default_${target}`]: typedName } : context;
}
