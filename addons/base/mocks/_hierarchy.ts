import { ValidationError, type Recordset } from "tyto-web/mock";

/** A constraint on `parent_id`, which refuses a record that would be among its own ancestors. */
export function withoutLoop(message: string) {
  return (record: Recordset): void => {
    const seen = new Set<number>();
    for (let step = record; step.length; step = step.get<Recordset>("parent_id")) {
      if (seen.has(step.id)) throw new ValidationError(message);
      seen.add(step.id);
    }
  };
}
