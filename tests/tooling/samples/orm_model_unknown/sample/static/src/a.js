export const count = (orm) => orm.searchCount("sample.owls", []);
