// The words after a fence's backticks, as other site builders and GitHub's users write them. Unknown ones are ignored.

/** A name and its value, a quoted text, `{lines}`, `[a title]`, `/a word/` or a bare word. */
const FLAG =
  /([\w-]+)=(?:"([^"]*)"?|'([^']*)'|\{([^}]*)\}|\[([^\]]*)\]|([^\s,}]*))|"([^"]+)"|'([^']+)'|([\w-]*)\{([\d,\s-]+)\}|(?<!\S)\[((?:[^[\]]|\[[^[\]]*\])+)\]|(?<!\S)\/([^/\s][^/]*)\/(?!\S)|[\w-]+/g;

const NUMBERED = /^(show-?)?line-?(numbers|nums|nos)$|^numberLines$/i;
const NAMES: Record<string, string> = {
  title: "title",
  filename: "title",
  file: "title",
  label: "label",
  highlight: "highlight",
  hl_lines: "highlight",
  ins: "ins",
  del: "del",
  startLineNumber: "start",
};

type Flags = Record<string, string | boolean | string[]>;

/** Whether what follows `js:` names a file, as `app.js` and `Dockerfile` do and `line-numbers` does not. */
function isFileName(text: string): boolean {
  return !text.includes("=") && /[./]|^[A-Z]|[^ -~]/.test(text);
}

/** Reads a fence's first line into its language and the attributes that its flags stand for. */
export function readFlags(info: string): { language: string; flags: Flags } {
  const [head = "", language = "", suffix = ""] = /^(?:\{\.)?([a-z][\w+#.-]*)(?![\w=.-])(?::([^\s{]+))?/i.exec(info) ??
    [];
  const parts = suffix.split(":");
  const file = parts.find(isFileName);
  const flags: Flags = file ? { title: file } : {};
  const words: string[] = [];
  const highlight = (lines: string): void => void (flags.highlight = [flags.highlight ?? [], lines].flat().join(","));

  const rest = `${parts.filter((part) => part !== file).join(" ")} ${info.slice(head.length)}`;
  for (const [whole, name, ...groups] of rest.matchAll(FLAG)) {
    const [, , braced, , , double, single, before, lines, bracketed, slashed] = groups;
    const value = groups.slice(0, 5).find(Boolean);
    if (NUMBERED.test(name ?? before ?? whole)) {
      flags.linenumbers = value !== "false";
      if (/^\d+$/.test(value ?? lines ?? "")) flags.start = value ?? lines;
    } else if (lines) highlight(lines);
    else if (bracketed && /^[\d,|\s-]+$/.test(bracketed)) highlight(bracketed.replaceAll("|", ","));
    else if (bracketed) flags.title = bracketed;
    else if (double ?? single ?? slashed) words.push(double ?? single ?? slashed);
    else if (!value) continue;
    else if (name === "mark" && !braced) words.push(value);
    else if (name === "mark" || NAMES[name] === "highlight") highlight(value.replaceAll('"', ""));
    else if (name === "frame" && /^(terminal|none|code)$/.test(value)) flags.frame = value.replace("code", "none");
    else if (Object.hasOwn(NAMES, name) && (name !== "startLineNumber" || /^\d+$/.test(value))) {
      flags[NAMES[name]] = value;
    }
  }
  if (words.length) flags.mark = words;
  return { language: language.toLowerCase(), flags };
}
