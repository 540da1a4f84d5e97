import { defineMock } from "tyto-web/mock";

// Where the library is tested in the same run, each client asks for this. Tests in Odoo's styles run no Python.
export default defineMock({ routes: { "/library/stats": () => ({ books: 0, lent: 0 }) } });
