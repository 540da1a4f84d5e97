// Tests import this as `@web/core/utils/render_service_mocks`, a path that is forwarded here.
export { describe, expect, it, test } from "./hoot/hoot";
export { getService, mockService, mount, patch } from "./testing";
