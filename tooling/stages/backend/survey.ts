/**
 * What `tyto check` needs to know of an installed project, as plain data. The install runs the user's mocks, so it
 * happens in the backend's process, and its schema and views cannot leave that. This file only gathers facts, and
 * `checks/models.ts` and `checks/views.ts` judge them.
 */
import type { Location } from "../../../formats/diagnostic";
import { locationOf, type Element } from "../../../formats/xml/parse";
import type { Schema } from "../../../server-mock/schema/schema";
import type { Server } from "../../../server-mock/server";
import { fieldsInDomain, namesUsedBy, ownElements, subviewsOf } from "../../../server-mock/views/walk";
import type { Project } from "../../base/project/addon";
import { fileNamed } from "../../base/project/locate";
import { isGiven } from "../../base/project/origin";

export interface SurveyedModel {
  name: string;
  fields: Set<string>;
  /** No installed addon defines it, so it may have any field. */
  isStandIn: boolean;
  /** The real model may have more fields than these. */
  isPartial: boolean;
}

/** An element of a final view, of which a given addon wrote the tag or an attribute. */
export interface SurveyedElement {
  model: string;
  tag: string;
  attributes: Map<string, { value: string; location: Location }>;
  /** The names that its expressions read from the record. */
  namesRead: { name: string; location: Location }[];
  /** The fields that its domain filters on. */
  filteredFields: { name: string; location: Location }[];
}

export interface Survey {
  models: Map<string, SurveyedModel>;
  viewElements: SurveyedElement[];
}

/** Each element of a view and of its embedded views, with the model that it is about. */
function elementsOf(schema: Schema, modelName: string | undefined, arch: Element): [Element, string][] {
  const model = schema.models.get(modelName ?? "");
  if (!model) return [];
  return ownElements(arch).flatMap((element): [Element, string][] => {
    const relation = model.fields.get(element.getAttribute("name") ?? "")?.relation;
    const subviews = element.tagName === "field" ? subviewsOf(element) : [];
    return [...subviews.flatMap((subview) => elementsOf(schema, relation, subview)), [element, model.name]];
  });
}

function describeElement(element: Element, model: string): SurveyedElement {
  // In a search view, names are the context's keys and not the record's fields.
  const isSearch = element.ownerDocument?.documentElement?.tagName === "search";
  const names = isSearch ? [] : namesUsedBy(element);
  const domainAttribute = element.tagName === "filter" ? "domain" : "filter_domain";
  const filtered = fieldsInDomain(element.getAttribute(domainAttribute) ?? "");
  return {
    model,
    tag: element.tagName,
    attributes: new Map(
      [...element.attributes].map(({ name, value }) => [
        name,
        { value, location: locationOf(element, name) },
      ]),
    ),
    namesRead: names.map(({ name, attribute }) => ({ name, location: locationOf(element, attribute) })),
    filteredFields: filtered.map((name) => ({ name, location: locationOf(element, domainAttribute) })),
  };
}

export function surveyInstall(project: Project, server: Server): Survey {
  const { schema } = server.db;
  const isChecked = ({ file }: Location): boolean => isGiven(fileNamed(project, file)?.addon);
  const isWrittenByGiven = (element: Element): boolean =>
    isChecked(locationOf(element)) ||
    [...element.attributes].some(({ name }) => isChecked(locationOf(element, name)));
  const viewElements = [...server.views()]
    .flatMap(({ model, arch }) => elementsOf(schema, model, arch))
    .filter(([element]) => isWrittenByGiven(element))
    .map(([element, model]) => describeElement(element, model));
  const models = new Map<string, SurveyedModel>();
  for (const [name, model] of schema.models) {
    const fields = new Set(model.fields.keys());
    models.set(name, { name, fields, isStandIn: model.isStandIn, isPartial: schema.isPartial(model) });
  }
  return { models, viewElements };
}
