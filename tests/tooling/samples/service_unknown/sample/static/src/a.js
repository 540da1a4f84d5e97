import { useService } from "@web/core/utils/hooks";
useService("notifcation");
