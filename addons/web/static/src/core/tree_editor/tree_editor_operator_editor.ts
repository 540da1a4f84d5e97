import { _t } from "../l10n/translation";
import { Select, type EditorInfo } from "./tree_editor_components";

export type Operator = [operator: string, negate: boolean];
export type OperatorEditorInfo = EditorInfo<Operator, (...operator: Operator) => unknown>;

export function getOperatorLabel(operator: string, negate = false): string {
  const labels: Record<string, string> = {
    "=": _t("is"),
    "!=": _t("is not"),
    is: _t("is"),
    is_not: _t("is not"),
    ilike: _t("contains"),
    "not ilike": _t("does not contain"),
    starts_with: _t("starts with"),
    ends_with: _t("ends with"),
    between: _t("is between"),
    in: _t("is in"),
    "not in": _t("is not in"),
    child_of: _t("is within"),
    parent_of: _t("is a parent of"),
    any: _t("matches"),
    "not any": _t("matches none of"),
    set: _t("is set"),
    not_set: _t("is not set"),
  };
  const label = Object.hasOwn(labels, operator) ? labels[operator] : operator;
  return negate ? _t("not (%s)", label) : label;
}

/** Offers these operators. If the condition has another, that one is offered too, last. */
export function getOperatorEditorInfo(operators: string[]): OperatorEditorInfo {
  return {
    component: Select,
    extractProps({ value: [operator, negate], update }) {
      const current = negate ? `not(${operator})` : operator;
      const options = operators.map((one) => [one, getOperatorLabel(one)]);
      if (!operators.includes(current)) options.push([current, getOperatorLabel(operator, negate)]);
      return { options, value: current, update: (key: string) => update(key, false) };
    },
    isSupported: ([operator]) => typeof operator === "string",
    defaultValue: () => [operators[0], false],
    stringify: ([operator, negate]) => getOperatorLabel(operator, negate),
    message: _t("This operator cannot be edited here."),
  };
}
