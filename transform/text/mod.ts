/**
 * Reading users' text and telling them what is wrong with it. Loads no parser, so quick commands can use it.
 * For that reason it leaves out the readers of dates and other values, which take a dozen modules.
 * It serves Refrakt's own packages, and may change in any release. What others need of it, the main module exports.
 * @module
 */
export { attempt } from "./attempt.ts";
export { type DecodedText, decodeText, type Encoding, encodingWarning } from "./decode.ts";
export {
  type Diagnostic,
  formatDiagnostic,
  type Level,
  messageOf,
  type Place,
  uniqueDiagnostics,
} from "./diagnostic.ts";
export { fingerprint } from "./hash.ts";
export { dedent } from "./lines.ts";
export { counted, kebabCase, lookup, MARKDOWN, titleFromName } from "./names.ts";
export { isRecord } from "./records.ts";
export { decodeReversibly } from "./reversible.ts";
export { closest, didYouMean } from "./suggest.ts";
