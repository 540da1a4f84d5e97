// The backend already has mail's models.
export { defineWebModels as defineMailModels, webModels as mailModels } from "@web/../tests/web_test_helpers";
