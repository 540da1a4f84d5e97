// For tests only: nothing in the client imports this.
export { describe, expect, it, test } from "../../../tests/hoot/hoot";
export { getService, mockService, mount, patch } from "../../../tests/testing";
