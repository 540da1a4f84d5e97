import { ORM } from "@web/core/orm_service";

new ORM().call("sample.owl", "default_get", [["wings"]]);
