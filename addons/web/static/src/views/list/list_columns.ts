import { browser } from "@web/core/browser/browser";
import type { Values } from "@web/core/utils/props";
import { totalOver } from "@web/model/relational_model/domain_totals";
import type { FieldDefinition, Fields } from "@web/model/types";
import { formatterFor, type FieldFormatter } from "../multi_record/field_text";
import { getClassNameFromDecoration, isNumeric } from "../utils";
import type { Column, FieldColumn } from "./list_arch_parser";
import { totalAskedBy } from "./list_footer";

/** What is the same for every cell of a column. */
export interface ColumnPlan {
  className: string;
  format: FieldFormatter;
  /** Whether a cell needs the field's component even when its row is at rest. */
  hasComponent: boolean;
  decorations: [className: string, condition: string][];
  isNumeric: boolean;
}

const CLASSES_BY_TYPE: Record<string, string> = {
  char: "o_list_char",
  text: "o_list_text",
  many2one: "o_list_many2one",
};

export function planColumn(column: FieldColumn, field: FieldDefinition): ColumnPlan {
  const isNumber = isNumeric(field) && !column.isHandle;
  const classes = [
    "o_data_cell o_field_cell",
    isNumber ? "o_list_number" : CLASSES_BY_TYPE[field.type],
    column.widget && `o_${column.widget}_cell`,
    column.attrs.class,
  ];
  return {
    className: classes.filter(Boolean).join(" "),
    format: formatterFor(field, column),
    hasComponent: Boolean(column.widget) || field.type === "html",
    // A widget shows its decorations itself.
    decorations: column.widget
      ? []
      : Object.entries(column.decorations).map(([name, condition]) => [
          getClassNameFromDecoration(name),
          condition,
        ]),
    isNumeric: isNumber,
  };
}

/** Works each column's plan out once, which is what keeps a long list fast. */
export class ColumnPlans {
  private readonly byId = new Map<string, ColumnPlan>();

  constructor(private readonly getFields: () => Fields) {}

  of(column: FieldColumn): ColumnPlan {
    let plan = this.byId.get(column.id);
    if (!plan) {
      plan = planColumn(column, this.getFields()[column.name]);
      this.byId.set(column.id, plan);
    }
    return plan;
  }
}

/** Raise the number when what is stored changes shape. */
const STORAGE_PREFIX = "tyto.optional_columns.1";

/** Which optional columns are shown: the arch's choice, then the person's, which this browser remembers. */
export class OptionalColumns {
  private readonly key: string;
  readonly columns: FieldColumn[];

  constructor(resModel: string, all: Column[]) {
    this.columns = all.filter((column) => column.type === "field" && column.optional) as FieldColumn[];
    this.key = [STORAGE_PREFIX, resModel, ...this.columns.map(({ name }) => name)].join();
  }

  read(): Record<string, boolean> {
    const stored = browser.localStorage.getItem(this.key)?.split(",");
    return Object.fromEntries(
      this.columns.map(({ name, optional }) => [name, stored?.includes(name) ?? optional === "show"]),
    );
  }

  write(shown: Record<string, boolean>): void {
    browser.localStorage.setItem(
      this.key,
      Object.keys(shown)
        .filter((name) => shown[name])
        .join(),
    );
  }
}

/** A column's total over rows that each stand for `weight` records. */
export function totalOf(
  column: FieldColumn,
  fields: Fields,
  rows: { values: Values; weight: number }[],
): { value: number; help: string } | undefined {
  const total = totalAskedBy(column, fields);
  const weighted = rows.flatMap(({ values, weight }) =>
    Array<Values>(total?.kind === "avg" ? weight : 1).fill(values),
  );
  const value = total && totalOver(weighted, total);
  return total && value !== undefined ? { value, help: column.attrs[total.kind]! } : undefined;
}
