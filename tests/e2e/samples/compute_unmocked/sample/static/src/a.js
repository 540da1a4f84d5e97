import { ORM } from "@web/core/orm_service";

new ORM().webSave("sample.owl", [], { name: "Barn owl" }, { specification: { wings: {} } });
