export { toDiagnostic } from "./findings";
export { installProject } from "./install";
export { mockFiles } from "./mock_files";
export { readProjectData } from "../data/project_data";
export { readRecordings } from "./recordings";
export { startBackend } from "./start";
