import type { Method } from "../mock";
import type { Recordings } from "../recording";
import type { RouteAnswer, Source } from "./behaviour";

/** A recording answers for the arguments that it has, and passes any others on. */
export function recordingSource(recordings: Recordings): Source {
  return {
    methods(model, name): Method[] {
      if (!recordings.hasMethod(model.name, name)) return [];
      return [(self, call) => (recordings.findMethod(self, name, call.args, call.kwargs) ?? call.super)()];
    },
    routes(_, path): RouteAnswer[] {
      return recordings.has(path)
        ? [{ run: (params, _, next) => (recordings.find(path, params) ?? next)() }]
        : [];
    },
  };
}
