import * as framework from "./index";

declare global {
  var owl: typeof framework;
}

// The entry of `tyto-web/framework/global`, for a page with no bundler.
globalThis.owl = { ...framework };
