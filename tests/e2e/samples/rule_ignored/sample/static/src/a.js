import { ORM } from "@web/core/orm_service";

new ORM().searchCount("res.partner", []);
