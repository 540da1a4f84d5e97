import { IntegrityError } from "../../errors";
import { isToMany, isWorkedOut, type Field } from "../../schema/field";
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
  const isFilledByCode =
    Boolean(field.code?.default || field.computation?.isStrict) || field.model.methods.has("create");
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

/** Checks what the database would. */
export function checkColumns(records: Recordset, fields: Field[]): void {
  const { env, _model: model } = records;
  if (model.isForgiving) return;
  const required = fields.filter((field) => mustBeGiven(records, field));
  const constrained = model.sqlConstraints.flatMap(({ columns }) => columns);
  // Working one of these out checks it, and may be what gives it its value.
  for (const field of [...required, ...fields.filter(({ name }) => constrained.includes(name))])
    if (field.store && isWorkedOut(field)) env.flush(field);
  const pointers = fields.filter(
    (field) =>
      field.type === "many2one" && field.store && !field.name.endsWith("_uid") && !field.comodel?.sqlSource,
  );
  for (const id of records.ids) {
    const table = env.db.table(model);
    const row = table.rows.get(id);
    if (!row) continue;
    const empty = required.find((field) => (row[field.name] ?? null) === null);
    if (empty) {
      const message = `${model.description} needs a value for ${empty.string} (${empty.name}).`;
      throw new IntegrityError("NotNullViolation", message);
    }
    const dangling = pointers.find(
      (field) => row[field.name] && !env.db.row(field.relation as string, row[field.name]),
    );
    if (dangling) {
      throw new IntegrityError(
        "ForeignKeyViolation",
        `${dangling.string} names the ${dangling.relation} record ${row[dangling.name]}, which does not exist.`,
      );
    }
    const broken = model.sqlConstraints.find((constraint) => violates(table, constraint, row));
    if (broken) {
      const violation = broken.kind === "unique" ? "UniqueViolation" : "CheckViolation";
      throw new IntegrityError(violation, env.translate(broken.message));
    }
  }
}

/** `written` names the fields that may have changed, and `given` those of them that were given a value. */
function checkConstraints(records: Recordset, written: string[], given: string[]): void {
  const { env, _model: model } = records;
  for (const { fieldNames, check, checkAll } of env.db.behaviour.constraints(model)) {
    const names = checkAll ? given : written;
    if (!records.length || !fieldNames.some((name) => names.includes(name))) continue;
    checkAll?.(records);
    for (const record of check ? records : []) {
      const result: unknown = check?.(record);
      env.mode.call?.waitFor(result);
    }
  }
}

export function checkRecords(records: Recordset, written: string[], given = written): void {
  if (records.env.mode.draft) return;
  checkColumns(
    records,
    written.map((name) => records._model.field(name)),
  );
  checkConstraints(records, written, given);
}

/** For values that a compute has just stored. Records that are only being shown again are not judged anew. */
export function checkComputed(records: Recordset, fields: Field[]): void {
  const { draft, install } = records.env.mode;
  const stored = fields.filter((field) => field.store && field.computation?.isStrict);
  if (draft || (install && !install.lateDefaults) || !stored.length) return;
  checkRecords(
    records,
    stored.map(({ name }) => name),
  );
}
