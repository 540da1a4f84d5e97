import { descendants, locationOf, type Element } from "../../../formats/xml/parse";
import { fileNamed } from "../../base/project/locate";
import { hasTytoClient, isGiven } from "../../base/project/origin";
import { ofKind, type FileAsset } from "../assets/asset";
import { bundlesOf, type Plan } from "../bundler/plan";
import type { Report } from "../../base/diagnostics/diagnose";
import { textOf, xmlOf } from "../../base/files/sources";
import type { Resources } from "../bundler/resources";
import { analyseTemplate, type AnalysedTemplate } from "../templates/analyse";
import { Classes } from "./code/classes";
import { Modules } from "./code/module";
import { registryKeys, type RegistryKeys } from "./code/registries";

/** What every check shares: the project as the bundler reads it. */
export class Context {
  readonly modules: Modules;
  readonly classes = new Classes();
  /** Of every page and lazy bundle, each once. */
  readonly files: FileAsset[];

  /** The text of template files that do not parse: a name in there may well be defined. */
  readonly unreadTemplateText: string;
  private readonly registries = new Map<string, RegistryKeys>();

  constructor(
    readonly plan: Plan,
    readonly templates: Resources["templates"],
    readonly report: Report,
  ) {
    this.modules = new Modules(plan);
    const all = bundlesOf(plan.pages).flatMap(({ files }) => files);
    this.files = [...new Map(all.map((source) => [source.file, source])).values()];
    const templateFiles = ofKind(this.files, "template");

    this.unreadTemplateText = templateFiles.flatMap((source) => (xmlOf(source) ? [] : textOf(source))).join();
    for (const source of plan.modules.scripts)
      if (!/\/static\/lib\//.test(source.file)) this.classes.add(this.modules.of(source));
  }

  /** Whether the file belongs to an addon that was named on the command line. */
  isChecked(file: string): boolean {
    return isGiven(fileNamed(this.plan.project, file)?.addon);
  }

  /** Each form of the template, as the framework's compiler reads it. There is none for an unknown name. */
  analysedForms(name: string): AnalysedTemplate[] {
    return (this.templates.get(name) ?? []).map(analyseTemplate);
  }

  /** Whether a checked addon wrote any part of this template or view. */
  touches(root: Element): boolean {
    const files = new Set([...descendants(root)].map((element) => locationOf(element).file));
    return [...files].some((file) => this.isChecked(file));
  }

  isBuiltin(file: string): boolean {
    return hasTytoClient(fileNamed(this.plan.project, file)?.addon);
  }

  readonly registry = (category: string): RegistryKeys => {
    if (!this.registries.has(category)) this.registries.set(category, registryKeys(this.plan, category));
    return this.registries.get(category)!;
  };
}
