/** One line of a terminal session. Output has no `prompt`, and a command's later lines may have an empty one. */
export interface SessionLine {
  prompt?: string;
  text: string;
}

const SESSION = /^(console|terminal|(shell|sh|bash)-?session)$/;
const SHELL = /^(sh|bash|zsh|fish|shell|shellscript|powershell|pwsh|ps1?|cmd|bat)$/;

/** `$`, `%`, `me@host:~$`, `[me@host src]#`, `PS C:\>` or `C:\>`, with or without `(venv)` in front. */
const PROMPT =
  /^(?:\([\w.-]+\) )?(?:[$%❯]|(?:[\w.-]+@[\w.-]+(?:[: ][^\s$#%]*)?|\[[\w.-]+@[^\]]*\]|~[^\s$#%]*) ?[$#%]|PS(?: [^>]*)?>|[A-Z]:\\[^>]*>)(?: |$|(?<=\\[^>]*>))/;

/** Whether code is a terminal session: its language says so, or it is a shell's and opens with a prompt. */
export function isSession(code: string, language = ""): boolean {
  if (!SHELL.test(language)) return SESSION.test(language);
  return PROMPT.test(code.split("\n").find((line) => line.trim() && line[0] !== "#") ?? "");
}

/** The language that a session's commands are in. */
export function commandLanguage(language: string): string {
  return SESSION.test(language) ? "sh" : language;
}

/** Tells commands from their output. Without any prompt, every line is a command. */
export function readSession(code: string, language: string): SessionLine[] {
  const lines = code.split("\n");
  // Only where nothing else is a prompt can these be one, and not a comment or output.
  const others = [/^>>>(?: |$)/, /^> /, ...SESSION.test(language) && lines[0].startsWith("# ") ? [/^# /] : []];
  const pattern = [PROMPT, ...others].find((each) => lines.some((line) => each.test(line)));
  if (!pattern) return lines.map((text) => ({ prompt: "", text }));

  let goesOn = false;
  let documentEnd: string | undefined;
  let command = "";
  return lines.map((line) => {
    const isLater = goesOn || documentEnd !== undefined || (pattern === others[0] && /^\.\.\.( |$)/.test(line));
    const own = documentEnd === undefined ? pattern.exec(line)?.[0] : undefined;
    const prompt = own ?? (isLater ? /^(?:>>?|\.\.\.)(?: |$)/.exec(line)?.[0] ?? "" : undefined);
    const text = line.slice(prompt?.length);
    if (prompt === undefined) return { text };
    if (documentEnd === undefined) {
      command = own === undefined ? `${command}\n${text}` : text;
      documentEnd = /(?<!<)<<-? *["']?([A-Za-z_]\w*)/.exec(text)?.[1];
      goesOn = /(\\|\s[`^]|&&|\|)$/.test(text) && !/\w:\\\S*$/.test(text) || hasOpenQuote(command);
    } else if (text.trim() === documentEnd) documentEnd = undefined;
    return { prompt, text };
  });
}

function hasOpenQuote(command: string): boolean {
  return /["']/.test(command.replace(/\\.|"(?:\\[^]|[^"\\])*"|'[^']*'|(?<!\S)#.*/g, "").replace(/\w'\w/g, ""));
}
