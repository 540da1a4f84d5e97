import {
  combineDomains,
  formatDomain,
  matchesDomain,
  normalizeTerms,
  parseDomain,
} from "@tyto/formats/domain/index";
import { formatExpression, parseExpression, type Expression } from "@tyto/formats/python/index";
import { evaluate } from "./py_js/py";

export type DomainList = unknown[];
export type DomainRepr = Domain | DomainList | string;

export class InvalidDomainError extends Error {
  name = "InvalidDomainError";
}

/** An operator, or a condition that is still Python. */
type Term = "&" | "|" | "!" | Expression;

const isOperator = (value: unknown) => value === "&" || value === "|" || value === "!";
const isSequence = (node: Expression): node is Expression & { items: Expression[] } =>
  node.type === "list" || node.type === "tuple";

function termsOf(description: DomainList | string): Term[] {
  const source =
    typeof description === "string"
      ? description.trim() || "[]"
      : formatDomain(description as Parameters<typeof formatDomain>[0]);
  try {
    const tree = parseExpression(source);
    if (!isSequence(tree)) throw new Error("A domain must be a list.");
    const terms = tree.items.map((item) =>
      item.type === "constant" && isOperator(item.value) ? item.value : item,
    );
    // The values may be unknown yet, so only the shape is checked.
    const shapeOf = (term: Term) => {
      if (typeof term === "string") return term;
      return term.type === "constant" ? term.value : ["id", "=", 1];
    };
    parseDomain((terms as Term[]).map(shapeOf));
    return normalizeTerms(terms as Term[]);
  } catch (cause) {
    throw new InvalidDomainError(`${source} is not a valid domain: ${(cause as Error).message}`, { cause });
  }
}

/** A domain whose values may be Python expressions, until `toList` evaluates them. */
export class Domain {
  static TRUE = new Domain([[1, "=", 1]]);
  static FALSE = new Domain([[0, "=", 1]]);

  private terms: Term[];

  constructor(description: DomainRepr = []) {
    this.terms = description instanceof Domain ? description.terms : termsOf(description || []);
  }

  private static of(terms: Term[]): Domain {
    const domain = new Domain();
    domain.terms = terms;
    return domain;
  }

  static combine(domains: DomainRepr[], operator: "AND" | "OR"): Domain {
    const parts = domains.map((domain) => new Domain(domain).terms);
    return Domain.of(combineDomains(operator === "AND" ? "&" : "|", parts));
  }

  static and(domains: DomainRepr[]): Domain {
    return Domain.combine(domains, "AND");
  }

  static or(domains: DomainRepr[]): Domain {
    return Domain.combine(domains, "OR");
  }

  static not(domain: DomainRepr): Domain {
    const { terms } = new Domain(domain);
    return terms.length ? Domain.of(["!", ...terms]) : Domain.FALSE;
  }

  /** The domain without its conditions on these fields. */
  static removeDomainLeaves(domain: DomainRepr, fieldNames: string[]): Domain {
    const rest = [...new Domain(domain).terms];
    const take = (): Term[] => {
      const term = rest.shift();
      if (term === "&" || term === "|") return combineDomains(term, [take(), take()]);
      if (term === "!") {
        const operand = take();
        return operand.length ? [term, ...operand] : [];
      }
      const path = term && isSequence(term) ? term.items[0] : undefined;
      return !term || (path?.type === "constant" && fieldNames.includes(path.value as string)) ? [] : [term];
    };
    return Domain.of(take());
  }

  get ast(): Expression {
    const items = this.terms.map<Expression>((term) =>
      typeof term === "string" ? { type: "constant", value: term, start: 0 } : term,
    );
    return { type: "list", items, start: 0 };
  }

  contains(record: object): boolean {
    return matchesDomain(this.toList(record), record);
  }

  toList(scope: object = {}): DomainList {
    return evaluate(this.ast, scope);
  }

  toString(): string {
    return formatExpression(this.ast);
  }

  /** Gives a list if the domain can be evaluated with no variables, and otherwise its Python source. */
  toJson(): DomainList | string {
    try {
      const list = this.toList();
      // JSON has one kind of number, so `1.0` and `1` say the same.
      const sourceOf = (domain: Domain) => domain.toString().replace(/\.0\b/g, "");
      return sourceOf(new Domain(list)) === sourceOf(this) ? list : this.toString();
    } catch {
      return this.toString();
    }
  }
}
