import type { CompileOptions } from "./compilation";
import { compile, type Linker } from "./compile";
import { parseXml } from "./xml";

interface Compiled {
  source: string;
  terms: [text: string, context: string, translation: string][];
  link: Linker;
}

/** The latest compilation of each name, for each set of options. */
const latest = new Map<string, Compiled>();

/** Compiles a template's text, unless another app has, with the same options and the same translations. */
export function compileText(source: string, name: string, options: CompileOptions): Linker {
  const { isCalled, dev, translatableAttributes, translateFn = (text) => text } = options;
  // A custom directive may do something else each time.
  if (source.includes("t-custom")) return compile(parseXml(source, name), options);
  const key = JSON.stringify([name, isCalled, dev, translatableAttributes]);
  const known = latest.get(key);
  if (
    known?.source === source &&
    known.terms.every(([text, context, was]) => translateFn(text, context) === was)
  ) {
    return known.link;
  }
  const terms: Compiled["terms"] = [];
  const noting = (text: string, context: string): string => {
    const translation = translateFn(text, context);
    terms.push([text, context, translation]);
    return translation;
  };
  const link = compile(parseXml(source, name), { ...options, translateFn: noting });
  latest.set(key, { source, terms, link });
  return link;
}
