import type { Component } from "@odoo/owl";
import { useServerData, type TestConfig } from "../helpers/mock_env";
import { mountView, type ViewOptions } from "../support/mount";
import { findComponent, mountViewInDialog } from "../web_test_helpers";

type Options = ViewOptions & TestConfig;

const controllerMaker =
  (show: (options: ViewOptions) => Promise<Component<object, object> | null>) =>
  async ({ serverData, mockRPC, ...options }: Options) => {
    useServerData({ serverData, mockRPC });
    const view = (await show(options))!;
    return findComponent(view, (component) => component instanceof Reflect.get(view, "Controller"));
  };

export const makeView = controllerMaker(mountView);
export const makeViewInDialog = controllerMaker(mountViewInDialog);

/**
 * Odoo 17 empties the registries for each test, and this puts back the services that views need.
 * Here every test starts with them all, and one that a test adds replaces ours, so nothing is left to do.
 */
export function setupViewRegistries(): void {}
