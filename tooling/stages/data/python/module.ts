import type { SyntaxNode } from "@lezer/common";
import type { Location } from "../../../../formats/diagnostic";
import { tryPython, type Expression } from "../../../../formats/python";
import type { Keyword } from "../../../../formats/python/ast";
import {
  ExpressionReader,
  firstMistake,
  parseSource,
  partsOf,
  splitAt,
} from "../../../../formats/python/parse";
import { positionsIn } from "../../../base/files/position";

export interface Decorator {
  name: string;
  args: Expression[];
  keywords: Keyword[];
}

/** An assignment, a `return`, or an expression by itself. Any other statement has an unreadable value. */
export interface Statement {
  target?: Expression;
  value: Expression;
  isReturn: boolean;
  /** In a branch, a loop or a `try`. */
  isNested: boolean;
}

export interface PythonFunction {
  name: string;
  parameters: string[];
  decorators: Decorator[];
  /** What it returns, when that is all it does. Read only when asked for. */
  returned(): Expression | undefined;
  statements(): Statement[];
  location: Location;
}

export interface Assignment {
  name: string;
  value: Expression;
  location: Location;
}

export interface PythonClass {
  name: string;
  bases: string[];
  assignments: Assignment[];
  functions: PythonFunction[];
  location: Location;
}

/** `from ..a.b import c as d` has level 2, path [a, b] and names {d: c}. */
export interface Import {
  level: number;
  path: string[];
  names: Map<string, string>;
}

export interface PythonModule extends Pick<PythonClass, "assignments" | "functions"> {
  imports: Import[];
  classes: PythonClass[];
  /** The first mistake outside any function's body. */
  mistake?: Location;
  locate(offset: number): Location;
}

const BLOCKS = new Set(["TryStatement", "IfStatement", "Body"]);

/** Stands for code that is more than an expression of ours can say. Evaluating it fails. */
export const unreadable = (name: string): Expression => ({ type: "name", name, start: 0 });

/** The parser gives up after 300 lines of comments in a row. Joined into one, they keep every offset. */
const joinComments = (source: string): string =>
  source.replace(/^[ \t]*#.*(?:\n\s*#.*)+/gm, (run) => run.replaceAll("\n", " "));

export function parseModule(source: string, file: string): PythonModule {
  const reader = new ExpressionReader(source);
  const positionAt = positionsIn(source);
  const locate = (offset: number): Location => ({ file, ...positionAt(offset) });
  const module: PythonModule = { imports: [], classes: [], assignments: [], functions: [], locate };

  /** Undefined where the node has a syntax error, or is Python that our expressions cannot hold. */
  function attempt<T>(node: SyntaxNode, read: () => T): T | undefined {
    return firstMistake(node) === undefined ? tryPython(read) : undefined;
  }

  function readImport(node: SyntaxNode): void {
    const [, dots = "", from, list = ""] =
      /^(?:from\s*(\.*)([\w.]*)\s+)?import\b(.*)$/s.exec(reader.text(node).replace(/#.*/g, "")) ?? [];
    const pairs = list.split(",").flatMap((item) => {
      const [name, , alias = name] = item.match(/[\w.*]+/g) ?? [];
      return name ? [[alias, name] as [string, string]] : [];
    });
    if (from === undefined)
      module.imports.push(
        ...pairs.map(([, name]) => ({ level: 0, path: name.split("."), names: new Map() })),
      );
    else
      module.imports.push({
        level: dots.length,
        path: from.split(".").filter(Boolean),
        names: new Map(pairs),
      });
  }

  function readDecorator(node: SyntaxNode): Decorator {
    const list = node.getChild("ArgList");
    const name =
      node
        .getChildren("VariableName")
        .map((part) => reader.text(part))
        .at(-1) ?? "";
    return { name, args: [], keywords: [], ...(list && attempt(list, () => reader.readArguments(list))) };
  }

  function readStatements(body: SyntaxNode, isNested: boolean): Statement[] {
    return partsOf(body).flatMap((node): Statement | Statement[] => {
      const blocks = node.getChildren("Body");
      if (node.name === ":" || blocks.length) return blocks.flatMap((block) => readStatements(block, true));
      const isReturn = node.name === "ReturnStatement";
      const isPlain = isReturn || /^(Assign|Expression)Statement$/.test(node.name);
      const runs = splitAt(partsOf(node).slice(isReturn ? 1 : 0), "AssignOp");
      const read = (run: SyntaxNode[] = []) =>
        isPlain && run.length ? attempt(node, () => reader.readRun(run)) : undefined;
      const value = read(runs.pop()) ?? unreadable("?");
      return { target: read(runs[0]?.filter((part) => part.name !== "TypeDef")), value, isReturn, isNested };
    });
  }

  function readFunction(node: SyntaxNode, decorators: SyntaxNode[]): PythonFunction {
    const name = node.getChild("VariableName") ?? node;
    const list = node.getChild("ParamList") ?? node;
    const body = node.getChild("Body") ?? node;

    const returned = () => {
      const statements = partsOf(body).filter(
        (part) => part.name !== ":" && part.firstChild?.name !== "String",
      );
      const value =
        statements.length === 1 && statements[0].name === "ReturnStatement"
          ? partsOf(statements[0]).slice(1)
          : [];
      return value.length ? attempt(body, () => reader.readRun(value)) : undefined;
    };
    const named = splitAt(partsOf(list), ",").filter(
      (run) => !run.some((part) => part.name === "*" || part.name === "**"),
    );
    const parameters = named
      .flatMap((run) => run.find((part) => part.name === "VariableName") ?? [])
      .map((part) => reader.text(part));
    return {
      name: reader.text(name),
      parameters,
      decorators: decorators.map(readDecorator),
      returned,
      statements: () => readStatements(body, false),
      location: locate(node.from),
    };
  }

  /** Reads the body of the module or of a class. What is under an `if` or a `try` counts as declared. */
  function readBlock(block: SyntaxNode, into: Pick<PythonClass, "assignments" | "functions">): void {
    for (const statement of partsOf(block)) {
      const node = statement.name === "DecoratedStatement" ? (statement.lastChild as SyntaxNode) : statement;
      if (BLOCKS.has(node.name)) readBlock(node, into);
      else if (node.name === "FunctionDefinition")
        into.functions.push(readFunction(node, statement.getChildren("Decorator")));
      else if (node.name === "ClassDefinition") {
        const bases = node.getChild("ArgList");
        const found: PythonClass = {
          name: reader.text(node.getChild("VariableName") ?? node),
          bases: bases
            ? (reader.text(bases).match(/[\w.]+/g) ?? []).map((base) => base.replace(/.*\./, ""))
            : [],
          assignments: [],
          functions: [],
          location: locate(node.from),
        };
        module.classes.push(found);
        readBlock(node.getChild("Body") ?? node, found);
      } else {
        const mistake = firstMistake(node);
        if (mistake !== undefined) module.mistake ??= locate(mistake);
        else if (node.name === "ImportStatement") readImport(node);
        else if (node.name === "AssignStatement") {
          const runs = splitAt(partsOf(node), "AssignOp");
          const parts = runs.pop() ?? [];
          const value = tryPython(() => reader.readRun(parts)) ?? unreadable("?");
          for (const [target] of runs)
            into.assignments.push({ name: reader.text(target), value, location: locate(node.from) });
        }
      }
    }
  }

  readBlock(parseSource(joinComments(source)).topNode, module);
  return module;
}
