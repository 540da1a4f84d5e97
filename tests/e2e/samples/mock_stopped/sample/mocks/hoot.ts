import { defineMock } from "tyto-web/mock";

export default defineMock({ routes: { "/sample/hoot": () => process.exit(3) } });
