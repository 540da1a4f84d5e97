import { Component, onWillUpdateProps, useState } from "@odoo/owl";
import { formatDomain } from "@tyto/formats/domain";
import { evaluate, toPlain } from "@tyto/formats/python";
import { optional, required, type PropsOf } from "../utils/props";
import { ConditionEditor } from "./condition_editor";
import { domainOf, rulesOf, type Branch, type Condition } from "./rules";

const props = {
  domain: required(String),
  resModel: required(String),
  className: optional(String),
  defaultConnector: optional<"&" | "|">(String),
  isDebugMode: optional(Boolean),
  readonly: optional(Boolean),
  update: optional<(domain: string) => unknown>(Function),
  debugUpdate: optional<(domain: string) => unknown>(Function),
};

/** Edits a domain as nested rules. One that reads variables, such as `uid`, is edited as text. */
export class DomainSelector extends Component<PropsOf<typeof props>> {
  static template = "web.DomainSelector";
  static components = { ConditionEditor };
  static props = props;
  static defaultProps = { readonly: true };

  declare state: { root?: Branch };
  /** The domain that `state` stands for. Rules keep their shape when it comes back as a prop. */
  private shown?: string;

  setup(): void {
    this.state = useState({});
    this.show(this.props);
    onWillUpdateProps((next: PropsOf<typeof props>) => this.show(next));
  }

  private show({ domain, defaultConnector }: PropsOf<typeof props>): void {
    if (domain === this.shown) return;
    this.shown = domain;
    try {
      this.state.root = rulesOf(toPlain(evaluate(domain || "[]")), defaultConnector);
    } catch {
      this.state.root = undefined;
    }
  }

  change(edit: () => unknown): void {
    edit();
    this.shown = formatDomain(domainOf(this.state.root!));
    this.props.update?.(this.shown);
  }

  updateCondition(branch: Branch, index: number, changes: Partial<Condition>): void {
    this.change(() => (branch.children[index] = { ...(branch.children[index] as Condition), ...changes }));
  }

  addRule(branch: Branch, asBranch: boolean): void {
    const last = branch.children.findLast((rule) => "path" in rule);
    const condition = { path: "id", operator: "=", value: 1, ...last };
    this.change(() =>
      branch.children.push(
        asBranch ? { connector: branch.connector === "&" ? "|" : "&", children: [condition] } : condition,
      ),
    );
  }

  onTextChange(domain: string): void {
    (this.props.debugUpdate ?? this.props.update)?.(domain);
  }
}
