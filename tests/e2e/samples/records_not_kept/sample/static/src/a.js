import { ORM } from "@web/core/orm_service";

new ORM().create("sample.owl", [{ name: "Barn owl" }]);
