// One chunk, which the renderer fetches when a kanban view first shows.
export { KanbanColumnQuickCreate } from "./kanban_column_quick_create";
export { KanbanRecordQuickCreate } from "./kanban_record_quick_create";
