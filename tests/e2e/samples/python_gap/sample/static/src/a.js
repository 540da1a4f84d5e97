import { ORM } from "@web/core/orm_service";

new ORM().call("sample.owl", "hoot", [[]]).catch(() => {});
