export const read = (orm) => orm.searchRead("sample.owl", [], ["name", "wing"]);
