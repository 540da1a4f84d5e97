import type { Position, TemplateDiagnostic } from "./diagnostics";

/** A name that an expression reads from the rendering context. */
export interface NameUse {
  name: string;
  /** Whether it was written `this.name`. */
  viaThis: boolean;
  isCalled: boolean;
  /** The property read on it straight away, as in `errors.name`. */
  member?: string;
  /** The attribute that holds the expression, and its value. */
  attribute: string;
  expression: string;
  position: Position;
}

export interface ComponentUse {
  /** The tag, or null for `t-component`. */
  name: string | null;
  props: { name: string; suffix?: string; expression: string; position: Position }[];
  slots: string[];
  hasDynamicProps: boolean;
  position: Position;
}

/** A `t-call` whose target is written out. */
export interface CallUse {
  template: string;
  /** The template variables that the target can read, those set in the call's body included. */
  variables: string[];
  /** Whether `t-call-context` replaces the rendering context. */
  hasContext: boolean;
  position: Position;
}

/** Something that works here and not in Owl. */
export interface IdiomUse {
  idiom: "t_raw" | "once_modifier" | "key_modifier" | "bare_method_call";
  /** The expression, the modifier or the method. */
  detail: string;
  position: Position;
}

export interface TemplateAnalysis {
  diagnostics: TemplateDiagnostic[];
  names: NameUse[];
  components: ComponentUse[];
  calls: CallUse[];
  idioms: IdiomUse[];
}
