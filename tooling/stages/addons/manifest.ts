import path from "node:path";
import type { Location, Position } from "../../../formats/diagnostic";
import { parseExpression, PythonError, type Expression } from "../../../formats/python";
import { namesRead } from "../../../formats/python/ast";
import { diagnose, type Report } from "../../base/diagnostics/diagnose";
import { positionsIn } from "../../base/files/position";
import { readText } from "../../base/files/read_text";
import type { AssetEntry, Listed, Manifest } from "../../base/project/addon";
import { MANIFEST } from "./find";

export function manifestLocation(addonName: string, { line, column }: Position): Location {
  return { file: `${addonName}/${MANIFEST}`, line, column };
}

const itemsOf = (node: Expression): Expression[] | undefined => ("items" in node ? node.items : undefined);

function stringOf(node: Expression | null | undefined): string | undefined {
  return node?.type === "constant" && typeof node.value === "string" ? node.value : undefined;
}

/**
 * Reads a manifest from its syntax tree, without evaluating it, so that every path keeps its line and column.
 * A value of the wrong shape is reported and left out, and the rest is used.
 */
class ManifestReader {
  constructor(
    private readonly locate: (offset: number) => Location,
    private readonly report: Report,
  ) {}

  private refuse(node: Expression, what: string, expected: string): [] {
    this.report(diagnose("manifest_value", this.locate(node.start), what, expected));
    return [];
  }

  private listed(node: Expression, what: string): Listed[] {
    const value = stringOf(node);
    if (value === undefined) return this.refuse(node, what, "a string");
    const { line, column } = this.locate(node.start);
    return [{ value: value.trim(), line, column }];
  }

  strings(node: Expression | undefined, key: string): Listed[] {
    const items = node ? (itemsOf(node) ?? this.refuse(node, `"${key}"`, "a list")) : [];
    return items.flatMap((item) => this.listed(item, `An item of "${key}"`));
  }

  assets(node: Expression | undefined): Map<string, AssetEntry[]> {
    if (!node) return new Map();
    const entries =
      node.type === "dict" ? node.entries : this.refuse(node, '"assets"', "a dictionary of lists");
    return new Map(
      entries.map(({ key, value }) => {
        const items = itemsOf(value) ?? this.refuse(value, "A bundle", "a list");
        return [stringOf(key) ?? "", items.flatMap((item) => this.assetEntry(item))];
      }),
    );
  }

  private assetEntry(node: Expression): AssetEntry[] {
    const items = itemsOf(node);
    if (!items) return this.listed(node, "An asset").map((listed) => ({ directive: "append", path: listed }));
    const directive = stringOf(items[0]);
    const [first, second] = items.slice(1).flatMap((item) => this.listed(item, "A directive's path"));
    if (second && (directive === "before" || directive === "after" || directive === "replace")) {
      return [{ directive, target: first, path: second }];
    }
    const isSimple =
      directive === "append" || directive === "prepend" || directive === "remove" || directive === "include";
    if (first && !second && isSimple) return [{ directive, path: first }];
    const forms = "(append|prepend|remove|include, path) or (before|after|replace, target, path)";
    return this.refuse(node, "A directive", forms);
  }
}

function topLevelValues(text: string): Map<string | undefined, Expression> {
  const tree = parseExpression(text);
  if (tree.type !== "dict") throw new PythonError("it is not a dictionary", tree.start);
  // Odoo reads it as a literal, so a name such as `true` is a mistake.
  for (const [name, offset] of namesRead(tree))
    throw new PythonError(`${name} is not a Python literal`, offset);
  return new Map(tree.entries.map(({ key, value }) => [stringOf(key), value]));
}

/** A manifest that cannot be read is reported, and stands for an addon with nothing in it. */
export function readManifest(name: string, directory: string, report: Report): Manifest {
  const text = readText(path.join(directory, MANIFEST), `${name}/${MANIFEST}`, report) ?? "{}";
  const positionAt = positionsIn(text);
  const locate = (offset: number): Location => manifestLocation(name, positionAt(offset));
  let values = new Map<string | undefined, Expression>();
  try {
    values = topLevelValues(text);
  } catch (error) {
    if (!(error instanceof PythonError)) throw error;
    report(diagnose("manifest_syntax", locate(error.offset ?? 0), error.message));
  }
  const reader = new ManifestReader(locate, report);
  return {
    title: stringOf(values.get("name")) ?? name,
    version: stringOf(values.get("version")) ?? "",
    depends: reader.strings(values.get("depends"), "depends"),
    data: reader.strings(values.get("data"), "data"),
    demo: reader.strings(values.get("demo"), "demo"),
    assets: reader.assets(values.get("assets")),
  };
}
