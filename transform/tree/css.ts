const FUNCTIONS =
  /^(|var|calc|min|max|clamp|minmax|repeat|rgba?|hsla?|hwb|(ok)?l(ab|ch)|color|color-mix|light-dark|(repeating-)?(linear|radial|conic)-gradient|blur|cubic-bezier)$/i;

/** Whether text is one CSS value that cannot end its declaration, open a comment or load anything. */
export function isSafeCssValue(value: string): boolean {
  const bare = value.replace(/"[\p{L}\p{N} ._-]*"|'[\p{L}\p{N} ._-]*'/gu, "");
  if (!/^[\p{L}\p{N} #%(),./*+_-]*$/u.test(bare) || bare.includes("/*") || value.length > 2000) return false;
  let depth = 0;
  for (const [token, name] of bare.matchAll(/([\w-]*)\(|\)/g)) {
    depth += token === ")" ? -1 : 1;
    if (depth < 0 || (token !== ")" && !FUNCTIONS.test(name))) return false;
  }
  return depth === 0;
}

/** Joins declarations into a `style` attribute, leaving out those whose value is missing or unsafe. */
export function styleOf(declarations: Record<string, string | number | undefined>): string | undefined {
  return Object.entries(declarations)
    .filter(([name, value]) => value !== undefined && value !== "" && /^[\w-]+$/.test(name))
    .filter(([, value]) => isSafeCssValue(String(value)))
    .map(([name, value]) => `${name}:${value}`)
    .join(";") || undefined;
}
