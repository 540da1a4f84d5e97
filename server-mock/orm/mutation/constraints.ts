import { ValidationError } from "../../errors";
import { isToMany, type Field } from "../../schema/field";
import type { SqlConstraint } from "../../schema/sql_constraint";
import type { Recordset } from "../recordset/records";
import type { Row, Table } from "../storage/store";

/** Python that does not run here may be what fills a required field in. */
function mustBeGiven({ env }: Recordset, field: Field): boolean {
  if (
    !field.required ||
    !field.store ||
    isToMany(field) ||
    field.type === "boolean" ||
    field.type === "binary"
  )
    return false;
  const isFilledByCode = Boolean(field.code?.default) || field.model.methods.has("create");
  return !(field.compute && !field.computation) && !(env.mode.install && isFilledByCode);
}

/** A unique constraint looks only among the rows that share the rarest of its values. */
function violates(table: Table, constraint: SqlConstraint, row: Row): boolean {
  if (constraint.kind === "check") return !constraint.holds(row);
  const { columns } = constraint;
  const [rarest] = columns.toSorted(
    (a, b) => table.idsWhere(a, row[a]).size - table.idsWhere(b, row[b]).size,
  );
  return table
    .where(rarest, row[rarest])
    .some((other) => other !== row && columns.every((name) => other[name] === row[name]));
}

/** Checks what the database would, then the mocked constraints on the fields that were written. */
export function checkRecords(records: Recordset, written: string[]): void {
  const { env, _model: model } = records;
  if (env.mode.draft) return;
  const table = env.db.table(model);
  const fields = written.map((name) => model.field(name));
  const required = fields.filter((field) => mustBeGiven(records, field));
  const pointers = fields.filter(
    (field) => field.type === "many2one" && field.store && !field.name.endsWith("_uid"),
  );
  for (const id of records.ids) {
    const row = table.rows.get(id) as Row;
    const empty = required.find((field) => (row[field.name] ?? null) === null);
    if (empty)
      throw new ValidationError(`${model.description} needs a value for ${empty.string} (${empty.name}).`);
    const dangling = pointers.find(
      (field) => row[field.name] && !env.db.row(field.relation as string, row[field.name]),
    );
    if (dangling) {
      throw new ValidationError(
        `${dangling.string} names the ${dangling.relation} record ${row[dangling.name]}, which does not exist.`,
      );
    }
    const broken = model.sqlConstraints.find((constraint) => violates(table, constraint, row));
    if (broken) throw new ValidationError(env.translate(broken.message));
  }
  for (const { fieldNames, check } of env.db.behaviour.find("constraints", model)) {
    if (!fieldNames.some((name) => written.includes(name))) continue;
    for (const record of records) {
      const result: unknown = check(record);
      env.mode.call?.waitFor(result);
    }
  }
}
