// Writes a request as code that readers can paste. Whatever a description's values hold, they stay values.
import type { Sample } from "./model.ts";
import type { SampleRequest } from "./sample-request.ts";

const quoted = (value: unknown): string => JSON.stringify(value);
const indented = (text: string, margin: string): string => text.replaceAll("\n", `\n${margin}`);

function curl({ method, url, headers, json, form = [], parts = [], text, isFile }: SampleRequest): string {
  const word = (value: string): string =>
    /^[\w@%+=:,./-]+$/.test(value) ? value : `'${value.replaceAll("'", `'\\''`)}'`;
  const data = json === undefined ? text : indented(JSON.stringify(json, null, 2), "  ");
  return [
    `curl ${method === "GET" ? "" : method === "HEAD" ? "--head " : `-X ${method} `}${word(url)}`,
    ...headers.map((pair) => `-H ${word(pair.join(": "))}`),
    ...form.map(([name, value]) => `--data-urlencode ${word(`${name.replaceAll("@", "%40")}=${value}`)}`),
    // With -F and -d, curl would read a file for a value that starts with @.
    ...parts.map(([name, value]) =>
      value === undefined
        ? `-F ${word(`${name}=@file`)}`
        : `${/^[@<]|;/.test(value) ? "--form-string" : "-F"} ${word(`${name}=${value}`)}`
    ),
    ...data === undefined ? [] : [`${data.startsWith("@") ? "--data-raw" : "-d"} ${word(data)}`],
    ...isFile ? ["--data-binary @file"] : [],
  ].join(" \\\n  ");
}

function javascript({ method, url, headers, json, form, parts, text, isFile }: SampleRequest): string {
  const literal = (value: unknown): string =>
    indented(JSON.stringify(value, null, 2).replace(/^(\s*)"([A-Za-z]\w*)":/gm, "$1$2:"), "  ");
  const body = [
    json !== undefined && `JSON.stringify(${literal(json)})`,
    form && `new URLSearchParams([\n${form.map((pair) => `    [${pair.map(quoted).join(", ")}],\n`).join("")}  ])`,
    parts && "form",
    text !== undefined && quoted(text),
    isFile && "file",
  ].find(Boolean);
  const options = [
    method !== "GET" && `method: ${quoted(method)}`,
    headers.length > 0 && `headers: ${literal(Object.fromEntries(headers))}`,
    body && `body: ${body}`,
  ].filter(Boolean).map((option) => `  ${option},\n`).join("");
  const appends = parts?.map(([name, value]) =>
    `form.append(${quoted(name)}, ${value === undefined ? "file" : quoted(value)});\n`
  );
  const start = appends ? `const form = new FormData();\n${appends.join("")}\n` : "";
  return `${start}const url = ${quoted(url)};\nconst response = await fetch(url${options && `, {\n${options}}`});`;
}

function pythonValue(value: unknown): string {
  if (value === null || typeof value === "boolean") return value === null ? "None" : value ? "True" : "False";
  if (typeof value !== "object") return quoted(value);
  const [open, close] = Array.isArray(value) ? "[]" : "{}";
  const items = Object.entries(value).map(([key, item]) =>
    (Array.isArray(value) ? "" : `${quoted(key)}: `) + pythonValue(item)
  );
  return open + items.map((item) => indented(`\n${item},`, "    ")).join("") + (items.length ? "\n" : "") + close;
}

function python({ method, url, headers, json, form, parts, text, isFile }: SampleRequest): string {
  const file = 'open("file", "rb")';
  const fields = form &&
    Array.from(
      Map.groupBy(form, ([name]) => name),
      ([name, pairs]) => [name, pairs.length > 1 ? pairs.map(([, value]) => value) : pairs[0][1]],
    );
  const files = parts?.map(([name, value]) =>
    `    ${quoted(name)}: ${value === undefined ? file : `(None, ${quoted(value)})`},\n`
  );
  const verb = method === "TRACE" ? 'request(\n    "TRACE",' : `${method.toLowerCase()}(`;
  const given = [
    quoted(url),
    headers.length > 0 && `headers=${pythonValue(Object.fromEntries(headers))}`,
    json !== undefined && `json=${pythonValue(json)}`,
    fields && `data=${pythonValue(Object.fromEntries(fields))}`,
    files && `files={\n${files.join("")}}`,
    text !== undefined && `data=${quoted(text)}`,
    isFile && `data=${file}`,
  ].filter(Boolean).map((argument) => indented(`\n${argument},`, "    "));
  return `import requests\n\nresponse = requests.${verb}${given.join("")}\n)`;
}

/** A request for curl, for JavaScript's `fetch` and for Python's `requests`. */
export function codeSamples(request: SampleRequest): Sample[] {
  return [
    { label: "curl", language: "sh", code: curl(request) },
    { label: "JavaScript", language: "js", code: javascript(request) },
    { label: "Python", language: "python", code: python(request) },
  ];
}
