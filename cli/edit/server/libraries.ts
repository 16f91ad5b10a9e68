/**
 * The packages that the browser loads, with all that they import. Each is one module, so no bundler is needed.
 * Those that our own modules import are also in deno.json, for their types, and a test keeps the two alike.
 */
export const LIBRARIES: Readonly<Record<string, string>> = {
  "@codemirror/autocomplete": "6.20.4",
  "@codemirror/commands": "6.11.2",
  "@codemirror/lang-css": "6.3.1",
  "@codemirror/lang-html": "6.4.12",
  "@codemirror/lang-javascript": "6.2.5",
  "@codemirror/lang-markdown": "6.5.3",
  "@codemirror/lang-yaml": "6.1.3",
  "@codemirror/language": "6.13.1",
  "@codemirror/lint": "6.9.8",
  "@codemirror/lsp-client": "6.3.0",
  "@codemirror/merge": "6.13.0",
  "@codemirror/search": "6.7.3",
  "@codemirror/state": "6.7.6",
  "@codemirror/streamparser": "6.0.0",
  "@codemirror/view": "6.44.3",
  "@lezer/common": "1.5.7",
  "@lezer/css": "1.3.9",
  "@lezer/highlight": "1.2.5",
  "@lezer/html": "1.3.14",
  "@lezer/javascript": "1.5.8",
  "@lezer/lr": "1.4.14",
  "@lezer/markdown": "1.8.3",
  "@lezer/yaml": "1.0.4",
  "@marijn/find-cluster-break": "1.0.4",
  "crelt": "1.0.7",
  "marked": "15.0.12",
  "style-mod": "4.1.5",
  "w3c-keyname": "2.2.8",
};
