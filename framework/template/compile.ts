// The template compiler. `xml.ts` parses a template, and `nodes.ts` walks it, handing each directive to
// its file in `directives/`, which calls `nodes.ts` back for its content. They write lines of JavaScript
// into a `Compilation` (always named `c`), and return the fixed markup with its holes. Roughly:
//
//     <p class="total"><t t-esc="sum"/></p>
//
//     const v1 = new $.BlockType($k[0]);     // once; $k[0] is <p class="total"> with one hole
//     return ($c, $v, $o, $n, $p) => {
//       const v0 = $.text($c["sum"]);
//       return new $.Block(v1, [v0], $o);
//     };
//
// The same walk gathers the facts that `tyto check` reads (`facts.ts`), so it needs no DOM.
import { Compilation, type CompileOptions } from "./compilation";
import { TemplateError } from "./diagnostics";
import { declareVariables } from "./directives/set";
import { compileNodes } from "./nodes";
import { Scope } from "./scope";
import type { XmlNode } from "./xml";

/** Attributes that say what a template is, rather than what its root shows. */
const ROOT_ATTRIBUTES = /^(owl|t-name|t-inherit|t-inherit-mode)$/;

/** Walks a template once, gathering both its facts and the body of a function of `$`, `$k` and `$places`. */
export function generate(nodes: XmlNode[], options: CompileOptions): { c: Compilation; code: string } {
  const c = new Compilation(options);
  const roots = nodes.map((node) =>
    node.type === "element"
      ? { ...node, attributes: node.attributes.filter(({ name }) => !ROOT_ATTRIBUTES.test(name)) }
      : node,
  );
  const outside = { scope: new Scope(null), path: () => "$p", translationContext: "" };
  const render = c.closure("$c,$v,$o,$n,$p", outside, (around) => {
    c.emit(options.isCalled ? "const $this=$c===$o?$o:$c.this??$o;" : "const $this=$o;");
    declareVariables(c, roots, around.scope);
    return c.vnode(compileNodes(c, roots, around));
  });
  return { c, code: `"use strict";\n${c.preamble.join("\n")}\nreturn ${render}` };
}

/** Gives the render function for one app's runtime. */
export type Linker = (runtime: object) => unknown;

/** Compiles a template, or throws its first error. */
export function compile(nodes: XmlNode[], options: CompileOptions): Linker {
  const { c, code } = generate(nodes, options);
  for (const diagnostic of c.facts.diagnostics) {
    if (diagnostic.severity === "error") throw new TemplateError(diagnostic);
  }
  let link: (runtime: object, constants: unknown[], places: string[]) => unknown;
  try {
    link = new Function("$", "$k", "$places", code) as typeof link;
  } catch (error) {
    // Some expression is not JavaScript. Compiling again, with each one checked, says which.
    if (options.checksSyntax) throw error;
    return compile(nodes, { ...options, checksSyntax: true });
  }
  if (options.dev) {
    for (const warning of c.facts.diagnostics) console.warn(new TemplateError(warning).message);
  }
  const { constants, places } = c;
  return (runtime) => link(runtime, constants, places);
}
