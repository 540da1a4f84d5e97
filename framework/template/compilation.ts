import { type ElementShape, type Hole, HoleKind, type Shape } from "../dom/shape";
import { diagnose, formatPosition, type Position, type TemplateCode } from "./diagnostics";
import { type Reference, translateExpression } from "./expression";
import type { TemplateAnalysis } from "./facts";
import { Scope } from "./scope";
import { type Token, tokenize } from "./tokens";
import type { XmlAttribute } from "./xml";

export type CustomDirective = (element: Element, value: string, modifiers: string[]) => void;

export interface CompileOptions {
  /** Whether a `t-call` runs it, in which case a free name may be one of the caller's variables. */
  isCalled?: boolean;
  dev?: boolean;
  /** Whether to parse each expression on its own, which is slow but says which one is wrong. */
  checksSyntax?: boolean;
  translateFn?: (text: string, context: string) => string;
  translatableAttributes?: string[];
  /** Without these, `t-custom-…` attributes are skipped. */
  customDirectives?: Record<string, CustomDirective>;
}

/** What an element inherits from those around it. */
export interface Surroundings {
  scope: Scope;
  /** Components are told apart by their place in the template, the innermost key, and the path of outer keys. */
  path: () => string;
  key?: string;
  namespace?: string;
  isPreformatted?: boolean;
  isUntranslated?: boolean;
  translationContext: string;
}

/** The result of compiling a node: markup that can still join the block around it. */
export type Piece = Shape;

export const quote = (text: string): string => JSON.stringify(text);

const INTERPOLATION = /\{\{(.*?)\}\}|#\{(.*?)\}/;
export const isInterpolated = (text: string): boolean => INTERPOLATION.test(text);

/**
 * One template on its way to JavaScript. The generated code uses these names:
 *
 *     $    the runtime (`component/template_runtime.ts`)
 *     $k   the constants
 *     $c   the rendering context, usually the component
 *     $v   the variables of the `t-call` that runs the template
 *     $o   the component that owns the template
 *     $n   the node being rendered, which inside a slot is not the owner's
 *     $p   the path of keys, slots and calls that leads here
 *     $at  the index in `places` of the expression being evaluated, for errors
 */
export class Compilation {
  readonly facts: TemplateAnalysis = { diagnostics: [], names: [], components: [], calls: [], idioms: [] };
  readonly constants: unknown[] = [];
  /** Declarations that run once, before the first render. */
  readonly preamble: string[] = [];
  /** What `$at` indexes. */
  readonly places: string[] = [""];
  lines: string[] = [];
  private readonly holeCodes = new Map<Hole, string>();
  private readonly ordinals = new Map<string, number>();
  private nextId = 0;

  constructor(readonly options: CompileOptions) {}

  report(code: TemplateCode, position: Position, ...details: string[]): void {
    this.facts.diagnostics.push(diagnose(code, position, ...details));
  }

  id(): string {
    return `v${this.nextId++}`;
  }

  /** Names the nth use of `name`. It outlives edits elsewhere in the template, for hot updates. */
  site(name: string): string {
    const ordinal = this.ordinals.get(name) ?? 0;
    this.ordinals.set(name, ordinal + 1);
    return `${name}#${ordinal}`;
  }

  emit(line: string): void {
    this.lines.push(line);
  }

  /** Evaluates `code` here, and gives the name of the result. */
  define(code: string, lines = this.lines): string {
    const id = this.id();
    lines.push(`const ${id}=${code};`);
    return id;
  }

  /** Like `define`, but evaluates `code` once for all renders. */
  once(code: string): string {
    return this.define(code, this.preamble);
  }

  constant(value: unknown): string {
    return `$k[${this.constants.push(value) - 1}]`;
  }

  where(position: Position, what: string): string {
    return `  at ${formatPosition(position)}: ${what}`;
  }

  /** Makes errors thrown from here on point at `what`. */
  mark(position: Position, what: string): void {
    this.emit(`$at=${this.places.push(this.where(position, what)) - 1};`);
  }

  /** Reads a name as an expression would. */
  read(name: string, { scope }: Surroundings): string {
    return scope.read(name, () => {
      const key = quote(name);
      const isVariable = name in Object.prototype ? `Object.hasOwn($v,${key})` : `${key} in $v`;
      return `${this.options.isCalled ? `(${isVariable}?$v:$c)` : "$c"}[${key}]`;
    });
  }

  tokens(attribute: XmlAttribute, source = attribute.value): Token[] {
    try {
      return tokenize(source);
    } catch (error) {
      this.report("invalid_expression", attribute.position, source, (error as Error).message);
      return [];
    }
  }

  /** The code for an attribute's expression, or for a part of it. It must be evaluated next. */
  expression(attribute: XmlAttribute, around: Surroundings, tokens = this.tokens(attribute)): string {
    this.mark(attribute.position, `${attribute.name}="${attribute.value}"`);
    const code = translateExpression(tokens, (reference) => this.resolve(reference, attribute, around));
    if (this.options.checksSyntax) {
      try {
        new Function(`"use strict";(${code || 0})`);
      } catch (error) {
        const problem = (error as Error).message.replace(/ '(\$|v\d|_).*/, "");
        this.report("invalid_expression", attribute.position, attribute.value, problem);
      }
    }
    return `(${code || "undefined"})`;
  }

  value(attribute: XmlAttribute, around: Surroundings): string {
    return this.define(this.expression(attribute, around));
  }

  /** The code for text with `{{…}}` or `#{…}` in it. One expression alone keeps its type. */
  interpolation(attribute: XmlAttribute, around: Surroundings): string {
    const parts = attribute.value.split(INTERPOLATION);
    // The parts come in threes: plain text, then the content of `{{…}}` or that of `#{…}`.
    const codes = parts.flatMap((part: string | undefined, i) => {
      if (i % 3 === 0) return part ? quote(part) : [];
      return part === undefined ? [] : this.expression(attribute, around, this.tokens(attribute, part));
    });
    return codes.length === 1 ? codes[0] : `\`${codes.map((code) => `\${${code}}`).join("")}\``;
  }

  /** The code that reads a free name of an expression. It also notes the use among the facts. */
  private resolve(reference: Reference, attribute: XmlAttribute, around: Surroundings): string {
    const { name, member, isCalled, isDeferred } = reference;
    const { position } = attribute;
    const use = { attribute: attribute.name, expression: attribute.value, position };
    if (name === "__globals__") return "$.globals";
    if (name === "this" && !around.scope.find(name)) {
      if (member) {
        this.facts.names.push({ name: member, viaThis: true, isCalled: reference.isMemberCalled, ...use });
      }
      return "$this";
    }
    const variable = around.scope.find(name);
    // The function of a handler or a prop outlives the render, and sees the values that names had then.
    const isKept = isDeferred && /^t-on-|^(?!t-)/.test(attribute.name);
    const code = this.read(name, around);
    if (variable?.link && member && !isDeferred) {
      reference.memberCode = `(${variable.link}===null?${code}.${member}:${variable.link}.property(${quote(member)}))`;
    }
    if (!variable) {
      this.facts.names.push({ name, viaThis: false, isCalled, member, ...use });
      if (isCalled && isKept) {
        this.facts.idioms.push({ idiom: "bare_method_call", detail: name, position });
      }
      if (isCalled || reference.isAssigned) return code;
    }
    if (!isKept || (variable && !variable.isMutable)) return code;
    const copy = this.id();
    this.emit(`let ${copy}=${code};`);
    return copy;
  }

  translate(text: string, around: Surroundings, context = around.translationContext): string {
    const { translateFn } = this.options;
    return translateFn && !around.isUntranslated ? translateFn(text, context) : text;
  }

  /** Translates text, and leaves the white space around it alone. */
  translateText(text: string, around: Surroundings): string {
    return text.replace(/\S(?:[^]*\S)?/, (words) => this.translate(words, around));
  }

  /** Surroundings for the content of a loop or of a `t-key`. Call it before the loop opens. */
  keyed(around: Surroundings, key: string): Surroundings {
    if (!around.key) return { ...around, key };
    // An empty line is kept here, and is filled with the path only if something inside asks for it.
    const { lines } = this;
    const line = lines.push("") - 1;
    const id = this.id();
    const path = (): string => {
      lines[line] = `const ${id}=${this.fullPath(around)};`;
      return id;
    };
    return { ...around, key, path };
  }

  fullPath({ path, key }: Surroundings): string {
    return key ? `$.join(${path()},${key})` : path();
  }

  /** The code of a function that renders something later, or elsewhere. */
  closure(parameters: string, around: Surroundings, body: (inside: Surroundings) => string): string {
    const outer = this.lines;
    const lines: string[] = [];
    this.lines = lines;
    const scope = new Scope(around.scope, (code) => this.define(code, outer));
    const result = body({ ...around, scope, path: () => "$p", key: undefined });
    this.lines = outer;
    return `(${parameters})=>{let $at=0;try{\n${lines.join("\n")}\nreturn ${result}}catch(e){throw $.locate(e,$places[$at])}}`;
  }

  /** A hole whose value is `code`, evaluated here. */
  hole(kind: HoleKind, code: string, name?: string, where?: string): Hole {
    const hole = { kind, index: -1, name, where };
    this.holeCodes.set(hole, /^v\d+$/.test(code) ? code : this.define(code));
    return hole;
  }

  child(code: string): Piece[] {
    return [this.hole(HoleKind.Child, code)];
  }

  /** The code that makes one virtual node of some pieces. */
  vnode(pieces: Piece[]): string {
    if (pieces.length > 1) return `new $.Multi([${pieces.map((piece) => this.vnode([piece]))}])`;
    const [piece = ""] = pieces;
    if (typeof piece === "string") return `new $.TextNode(${quote(piece)})`;
    if ("comment" in piece) return `new $.TextNode(${quote(piece.comment)},"comment")`;
    if ("tag" in piece) return this.block(piece);
    const code = this.holeCodes.get(piece)!;
    return piece.kind === HoleKind.Child ? code : `new $.TextNode(${code})`;
  }

  block(root: ElementShape, dynamicTag?: string): string {
    const values: string[] = [];
    const collect = (shape: Shape): void => {
      if (typeof shape === "string" || "comment" in shape) return;
      if ("tag" in shape) [...shape.holes, ...shape.children].forEach(collect);
      else shape.index = values.push(this.holeCodes.get(shape)!) - 1;
    };
    collect(root);
    const type = this.once(`new $.BlockType(${this.constant(root)})`);
    return `new $.Block(${dynamicTag ? `${type}.withTag(${dynamicTag}||${quote(root.tag)})` : type},[${values}],$o)`;
  }
}
