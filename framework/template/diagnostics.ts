import { OwlError } from "../owl_error";

export interface Position {
  /** The file that `t-origin` names, or else the template's name. */
  file: string;
  line: number;
  column: number;
  /** Whether this comes from `t-origin`, rather than from counting in the template's string. */
  isOrigin: boolean;
}

type Wording = [message: string, hint: string];

/** Everything that can be wrong with a template. The keys are stable codes. */
export const templateMessages = {
  xml_syntax: (problem: string): Wording => [
    `Invalid XML: ${problem}.`,
    "A template is XML: quote every attribute, close every tag, and write < as &lt; and & as &amp;.",
  ],
  mismatched_closing_tag: (found: string, open: string, line: string): Wording => [
    `The closing tag </${found}> does not match <${open}>, opened on line ${line}.`,
    `Close <${open}> first, with </${open}> or by ending its tag with />.`,
  ],
  unclosed_tag: (tag: string): Wording => [
    `<${tag}> is never closed.`,
    `Add </${tag}>, or end its tag with />.`,
  ],
  unknown_entity: (entity: string): Wording => [
    `XML has no entity ${entity}.`,
    "Write & as &amp;, and other characters as themselves or by number, such as &#160;.",
  ],
  invalid_expression: (source: string, problem: string): Wording => [
    `Invalid expression "${source}": ${problem}.`,
    "It must be one JavaScript expression. The words and, or, lt, lte, gt and gte stand for operators.",
  ],
  unknown_directive: (name: string, tag: string): Wording => [
    `Unknown directive ${name} on <${tag}>.`,
    "Check its spelling. A dynamic attribute is written t-att-name, and a handler t-on-event.",
  ],
  ignored_directive: (name: string): Wording => [
    `${name} does nothing on this <t>.`,
    "Check its spelling. A <t> makes no element, so attributes and handlers belong on a real one.",
  ],
  directive_on_component: (name: string): Wording => [
    `${name} cannot be used on a component.`,
    "Every attribute of a component is a prop, and already an expression. To reach its DOM, pass it a callback.",
  ],
  directive_needs_t: (name: string, tag: string): Wording => [
    `${name} can only be used on <t>, not on <${tag}>.`,
    `Move it to a <t> of its own.`,
  ],
  loop_without_key: (item: string): Wording => [
    "This t-foreach has no t-key.",
    `Add a value unique to each row, such as t-key="${item}.id" or t-key="${item}_index".`,
  ],
  branch_without_if: (name: string): Wording => [
    `${name} must come right after an element with t-if or t-elif.`,
    "Remove what stands between them. If the t-if shares its element with a t-foreach, give it a <t> of its own.",
  ],
  several_branch_directives: (): Wording => [
    "An element can have only one of t-if, t-elif and t-else.",
    "Use t-elif, or nest a second element.",
  ],
  missing_event_name: (): Wording => ["This t-on has no event name.", "Name the event, as in t-on-click."],
  unknown_modifier: (name: string, known: string): Wording => [
    `Unknown modifier .${name}.`,
    `The modifiers here are ${known}.`,
  ],
  model_on_wrong_element: (tag: string): Wording => [
    `t-model cannot be used on <${tag}>.`,
    "It works on <input>, <textarea> and <select>.",
  ],
  model_not_assignable: (source: string): Wording => [
    `t-model cannot assign to "${source}".`,
    "Give it a property, such as state.name or state[field].",
  ],
  component_content_conflict: (name: string): Wording => [
    `A component cannot have both ${name} and content.`,
    `Move ${name} to a <t> inside the component.`,
  ],
  unknown_custom_directive: (name: string): Wording => [
    `The custom directive "${name}" is not defined.`,
    "Add it to the app's customDirectives option.",
  ],
  custom_directive_failed: (name: string, problem: string): Wording => [
    `The custom directive "${name}" threw: ${problem}`,
    "It is called with the element, the attribute's value and its modifiers.",
  ],
};

export type TemplateCode = keyof typeof templateMessages;

export interface TemplateDiagnostic {
  code: TemplateCode;
  /** A template with only warnings still renders. */
  severity: "error" | "warning";
  message: string;
  hint: string;
  position: Position;
}

export function diagnose(code: TemplateCode, position: Position, ...details: string[]): TemplateDiagnostic {
  const [message, hint] = (templateMessages[code] as (...details: string[]) => Wording)(...details);
  return { code, severity: code === "ignored_directive" ? "warning" : "error", message, hint, position };
}

export const formatPosition = ({ file, line, column }: Position): string => `${file}:${line}:${column}`;

export class TemplateError extends OwlError {
  constructor(readonly diagnostic: TemplateDiagnostic) {
    super(`${diagnostic.message}\n  at ${formatPosition(diagnostic.position)}\n  hint: ${diagnostic.hint}`);
  }
}
