import type { Domain } from "@tyto/formats/domain";
import { _t } from "@web/core/l10n/translation";
import { evaluateExpr } from "@web/core/py_js/py";
import { asTexts, asValues } from "@web/core/utils/narrow";
import { deepEqual } from "@web/core/utils/objects";
import { formatFloat } from "@web/core/utils/numbers";
import type { Values } from "@web/core/utils/props";
import { exprToBoolean } from "@web/core/utils/strings";
import { getAttributes } from "@web/core/utils/xml";
import { Latest } from "@web/core/utils/concurrency";
import { Model } from "@web/model/model";
import { groupLabel } from "@web/model/relational_model/group";
import { isNumeric } from "@web/model/relational_model/values";
import type { Fields } from "@web/model/types";
import type { SearchParams } from "@web/search/search_types";
import { getGroupBy } from "@web/search/utils/group_by";
import type { FieldInfo } from "../fields/field_types";
import { formatters } from "../fields/formatters";
import { formatterFor, numberCell } from "../multi_record/field_text";

export const COUNT = "__count";

/** A pivot makes a request for each pair of depths, so a URL may not ask for any number. */
const MAX_SAVED_GROUPINGS = 10;

/** How a measure's figures are shown. */
type Display = Pick<FieldInfo, "widget" | "attrs" | "options">;

export interface ReportArch {
  attributes: Record<string, string>;
  /** `spec` is the name, with its interval if it has one. */
  fields: {
    name: string;
    spec: string;
    type?: string;
    string?: string;
    isHidden: boolean;
    display?: Display;
  }[];
}

export class ReportArchParser {
  parse(arch: Element): ReportArch {
    const fields = [...arch.querySelectorAll("field")]
      .map(getAttributes)
      .map(({ name, type, string, interval, invisible, widget, options, ...attrs }) => ({
        name,
        type,
        string,
        spec: interval ? `${name}:${interval}` : name,
        isHidden: exprToBoolean(invisible),
        display: { widget, attrs, options: options?.trim() ? evaluateExpr<Display["options"]>(options) : {} },
      }));
    return { attributes: getAttributes(arch), fields };
  }
}

export interface ReportParams<Settings> {
  resModel: string;
  fields: Fields;
  arch: ReportArch;
  /** What the person had set when they left the view. */
  settings?: Settings;
  /** The same settings, read from the URL or the history. They have not been checked. */
  savedSettings?: unknown;
}

export interface Group {
  /** One for each field that it is grouped by. */
  keys: string[];
  labels: string[];
  values: Record<string, number | false>;
  domain: Domain;
}

/** What the graph and the pivot share: measures, grouped totals, and settings that outlive the view. */
export abstract class ReportModel<Settings extends object = object> extends Model<ReportParams<Settings>> {
  declare params: ReportParams<Settings>;
  declare settings: Settings;
  declare searchParams: SearchParams;
  declare groups: Group[][];
  declare private loads: Latest;

  /** From the arch, and from what an action or a favourite has put in the context. */
  protected abstract initialSettings(context: Values, groupBy: string[]): Settings;
  /** The same settings, as keys of a favourite's context. */
  abstract get savedContext(): Values;
  /** The settings that can be trusted among those from history. */
  protected readSettings(_saved: Values): Partial<Settings> | undefined {
    return undefined;
  }

  protected abstract fetch(settings: Settings): Promise<Group[][]>;
  /** The settings once the search's grouping has changed. */
  protected abstract regrouped(groupBy: string[]): Partial<Settings>;

  setup(params: ReportParams<Settings>): void {
    this.params = params;
    this.groups = [];
    this.loads = new Latest();
  }

  /** What history must hold: the settings that differ from those which the view starts with. */
  get savedSettings(): Values | undefined {
    const initial = this.initialSettings(this.searchParams.context, this.searchParams.groupBy) as Values;
    const changed = Object.entries(this.settings).filter(([key, value]) => !deepEqual(value, initial[key]));
    return changed.length
      ? Object.fromEntries(changed.map(([key, value]) => [key, value ?? null]))
      : undefined;
  }

  protected isMeasure(name: unknown): name is string {
    return this.measures.some((measure) => measure.name === name);
  }

  /** Gives the value if it is a short list of this model's fields, and otherwise undefined. */
  protected readGroupBy(saved: unknown): string[] | undefined {
    const specs = asTexts(saved);
    const areFields = specs.every((spec) => Object.hasOwn(this.params.fields, spec.split(":")[0]));
    return Array.isArray(saved) && areFields && specs.length <= MAX_SAVED_GROUPINGS ? specs : undefined;
  }

  async load(searchParams: SearchParams): Promise<void> {
    const { context, groupBy } = searchParams;
    const previous = this.searchParams as SearchParams | undefined;
    const saved = (from: Values): string =>
      JSON.stringify(
        Object.keys(from)
          .filter((key) => /^(graph|pivot)_/.test(key))
          .map((key) => from[key]),
      );
    this.searchParams = searchParams;
    if (!previous) {
      this.settings = this.params.settings ?? {
        ...this.initialSettings(context, groupBy),
        ...this.readSettings(asValues(this.params.savedSettings)),
      };
    } else if (saved(context) !== saved(previous.context))
      this.settings = this.initialSettings(context, groupBy);
    await this.apply(previous && String(groupBy) !== String(previous.groupBy) ? this.regrouped(groupBy) : {});
  }

  async update(changes: Partial<Settings>): Promise<void> {
    await this.apply(changes);
    this.notify();
  }

  /** Settings and totals are replaced together, so the screen never shows new settings with old totals. */
  private async apply(changes: Partial<Settings>): Promise<void> {
    const settings = { ...this.settings, ...changes };
    await this.loads.run(this.fetch(settings), (groups) => Object.assign(this, { groups, settings }));
  }

  hasData(): boolean {
    return this.groups.flat().some(({ values }) => values[COUNT]);
  }

  get measures(): { name: string; string: string }[] {
    const { fields, arch } = this.params;
    const inArch = (name: string) => arch.fields.find((field) => field.name === name);
    const numbers = Object.entries(fields)
      .filter(
        ([name, field]) =>
          inArch(name)?.type === "measure" || (name !== "id" && field.aggregator && isNumeric(field)),
      )
      .filter(([name]) => !inArch(name)?.isHidden)
      .map(([name, { string = name }]) => ({ name, string: inArch(name)?.string ?? string }));
    return [
      ...numbers.sort((a, b) => a.string.localeCompare(b.string)),
      { name: COUNT, string: _t("Count") },
    ];
  }

  labelOf(spec: string): string {
    const [name] = spec.split(":");
    return (
      this.measures.find((measure) => measure.name === name)?.string ??
      this.params.fields[name]?.string ??
      name
    );
  }

  /** The widget that the arch gives a measure, if there is one that formats numbers. */
  private displayOf(measure: string): Display | undefined {
    const nodes = this.params.arch.fields.filter(({ name }) => name === measure);
    return nodes.map(({ display }) => display).find((display) => formatters.contains(display?.widget ?? ""));
  }

  hasWidget(measure: string): boolean {
    return this.displayOf(measure) !== undefined;
  }

  /** A figure for a spreadsheet. */
  cellOf(measure: string, value: number): number | string {
    const display = this.displayOf(measure);
    return display ? numberCell(value, display, () => this.format(measure, value)) : value;
  }

  format(measure: string, value: number): string {
    const display = this.displayOf(measure);
    if (display) return String(formatterFor(this.params.fields[measure], display)(value));
    const { type, digits, aggregator } = this.params.fields[measure] ?? {};
    const isWhole = type !== "float" && type !== "monetary" && Number.isInteger(value);
    const declared = Array.isArray(digits) ? digits : undefined;
    return formatFloat(value, { digits: isWhole ? [16, 0] : declared, roundsInBinary: aggregator === "avg" });
  }

  protected archSpecs(isWanted: (type: string | undefined) => boolean): string[] {
    return this.params.arch.fields
      .filter(({ type, isHidden }) => isWanted(type) && !isHidden)
      .map(({ spec }) => spec);
  }

  protected async readGroups(groupBy: string[], measures: string[]): Promise<Group[]> {
    const { resModel, fields } = this.params;
    const { domain, context } = this.searchParams;
    const specs = groupBy.map((spec) => getGroupBy(spec, fields).spec);
    // An alias keeps a measure apart from a grouping by the same field.
    const aliasOf = (name: string): string => (name === COUNT ? name : `total_${name}`);
    const aggregates = measures
      .filter((name) => name !== COUNT)
      .map(
        (name) =>
          `${aliasOf(name)}:${fields[name].type === "many2one" ? "count_distinct" : fields[name].aggregator || "sum"}(${name})`,
      );
    const rows = await this.orm.readGroup(resModel, domain, [COUNT, ...aggregates], [...new Set(specs)], {
      lazy: false,
      context,
    });
    return rows.map((row) => ({
      keys: specs.map((spec) => String([row[spec]].flat()[0])),
      labels: specs.map((spec) => groupLabel(fields[spec.split(":")[0]], row[spec])),
      values: Object.fromEntries(
        [COUNT, ...measures].map((name) => [name, row[aliasOf(name)] as number | false]),
      ),
      domain: (row.__domain as Domain | undefined) ?? domain,
    }));
  }
}
