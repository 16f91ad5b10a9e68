import { type Child, findAll, h, headingLevel, type RuneContext } from "@refrakt/transform";

/** Text with none of Markdown's marks, addresses or line ends in it, as most of a large API's descriptions are. */
const PLAIN = /^\p{L}[\p{L}\p{N} ,'"();?/-]*(\.( [\p{L}\p{N} ,'"();?/-]+|$))*$/u;

/** Renders a description. Its headings are moved down, so that the highest is at the level `top`. */
export function describe(
  text: string | undefined,
  place: { file: string; line: number },
  top: number,
  { markdown }: Pick<RuneContext, "markdown">,
): Child[] {
  if (!text) return [];
  if (PLAIN.test(text)) return [h("p", {}, text)];
  const children = markdown(text.replace(/\r\n?/g, "\n"), place);
  const headings = findAll(children, (element) => headingLevel(element) > 0);
  const shift = top - Math.min(...headings.map(headingLevel));
  for (const heading of headings) heading.name = `h${Math.min(6, headingLevel(heading) + shift)}`;
  return children;
}
