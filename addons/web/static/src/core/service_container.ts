/**
 * A service is an object that lives as long as the client, such as `orm` or `dialog`. It is registered in the
 * `services` registry with the names of those that it needs, and a component reaches it by `useService`.
 */
import { nearest } from "@tyto/formats/nearest";
import type { Env } from "@web/env";
import type { Services } from "@web/services";
import { reportError } from "./errors/error_utils";
import { registry, type RegistryUpdate } from "./registry";

export interface ServiceDefinition {
  dependencies?: readonly string[];
  /**
   * The service's async methods. Their promises never settle for a component that is destroyed. `true` means
   * that the service is itself such a function.
   */
  async?: boolean | readonly string[];
  start(env: Env, dependencies: Services): unknown;
}

export const serviceRegistry = registry.category<ServiceDefinition>("services");

export function unknownServiceMessage(name: string, known: string[]): string {
  const guess = nearest(name, known);
  return (
    `There is no service "${name}".${guess ? ` Did you mean "${guess}"?` : ""} ` +
    `The known services are: ${known.toSorted().join(", ")}.`
  );
}

/**
 * Starts every registered service once its dependencies have started, and those registered later too.
 * A service that cannot start is reported, and costs only the services that need it.
 */
export async function startServices(env: Env): Promise<void> {
  const services = env.services as unknown as Record<string, unknown>;
  const starting = new Map<string, Promise<void>>();

  function start(name: string, neededBy: string[]): Promise<void> {
    if (name in services) return Promise.resolve();
    if (neededBy.includes(name)) {
      const cycle = [...neededBy.slice(neededBy.indexOf(name)), name].join(" → ");
      return Promise.reject(new Error(`These services depend on each other: ${cycle}.`));
    }
    if (!serviceRegistry.contains(name)) {
      const message = unknownServiceMessage(name, Object.keys(serviceRegistry.content));
      return Promise.reject(new Error(`The service "${neededBy.at(-1)}" cannot start. ${message}`));
    }
    if (!starting.has(name)) starting.set(name, run(name, [...neededBy, name]));
    return starting.get(name)!;
  }

  async function run(name: string, path: string[]): Promise<void> {
    const definition = serviceRegistry.get(name);
    const needs = definition.dependencies ?? [];
    await Promise.all(needs.map((need) => start(need, path)));
    const dependencies = Object.fromEntries(needs.map((need) => [need, services[need]]));
    services[name] = (await definition.start(env, dependencies as unknown as Services)) ?? null;
  }

  async function startAll(names: string[]): Promise<void> {
    const results = await Promise.allSettled(names.map((name) => start(name, [])));
    const failures = results.flatMap((result) => (result.status === "rejected" ? [result.reason] : []));
    new Set(failures).forEach(reportError);
  }

  const onUpdate = (event: Event) => {
    const { operation, key } = (event as CustomEvent<RegistryUpdate>).detail;
    // Deferred, so that a lazy bundle can register a service before the one it depends on.
    if (operation === "add") queueMicrotask(() => void startAll([key]));
  };
  serviceRegistry.addEventListener("UPDATE", onUpdate, { signal: env.signal });
  await startAll(Object.keys(serviceRegistry.content));
}
