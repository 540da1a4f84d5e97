import { defineMock } from "tyto-web/mock";

function hoot() {
  throw new Error("too late");
}

export default defineMock({ routes: { "/sample/hoot": () => void setTimeout(hoot) } });
