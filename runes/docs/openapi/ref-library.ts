// Loaded only for a site that has an OpenAPI description.
export { $RefParser } from "@apidevtools/json-schema-ref-parser";
