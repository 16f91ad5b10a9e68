// People write sentences under Dependencies, and not every id there is one that the item waits for.

/** Whether an item waits for another, or holds it up. */
export type Direction = "waits" | "holds";

/** `None`, `None blocking — …` or `Nothing yet.`, but not `Nothing works until …`. */
const NONE = /^\W*(?:none|nothing|n\/a|no \w+)\b(?! of\b)(?: [\w.-]+){0,4}? ?(?:[,;:(—–]|\.(?!\w)|- )/i;

const THIS = String.raw`(?:this|these|us)\b`;
const UNTIED = [
  String.raw`(?:not|n['’]t)(?: \w+ly| a| hard)* (?:requir|depend|block|need|wait|prerequisite)\w*`,
  String.raw`pair(?:s|ed)?(?: \w+)? with|in parallel|independent(?:ly)? of|alongside|see also|related(?= to|\W*$)`,
  String.raw`(?:compose|coordinate)s?(?: \w+)? with`,
];
const HOLDS = [
  String.raw`(?<=^\W*|(?:this|this \w+|it|also|and) )(?:blocks|unblocks|gates|enables)(?! ${THIS})`,
  String.raw`(?:(?:prerequisite|foundation) (?:for|of)|(?:required|needed|consumed|validated|followed) by)(?! ${THIS})`,
  // With a denial it points the usual way: "cannot land before".
  String.raw`(?<!(?:not|n['’]t|none|nothing|never)\b.*)(?:sequenced?|lands?|ships?|done|go(?:es)?|comes?)` +
  String.raw` (?:before|ahead of)(?! ${THIS})`,
];
const WAITS = String
  .raw`until|unless|without|except|but(?= *$)|other than|apart from|besides|after|requires|needs|follows|(?:depends|builds) on|blocked by|waits? (?:for|on)`;
const CUE = new RegExp(String.raw`\b(?:(${UNTIED.join("|")})|(${HOLDS.join("|")})|${WAITS})\b`, "gi");

/** What follows an id that is the subject: `WORK-002 (the form) and WORK-003 depend on this`. */
const SUBJECT = String
  .raw`^(?:[\s,/&+:—–-]|(?:and|which|it|both|all|also|will|[A-Z]+-\d+)\b)*`;
const WAITS_FOR_THIS = new RegExp(
  SUBJECT +
    String.raw`(?:(?:depends?|rel(?:y|ies)|builds?|waits?) (?:on|upon|for)|needs?|requires?|consumes?|uses?|follows?` +
    String.raw`|(?:is |are )?blocked (?:by|on)|comes? after) (?:${THIS}|it\b)`,
  "i",
);
const COMES_FIRST = /^\s*(?:(?:must|has to|needs to) (?:\w+ ){1,3}first|(?:blocks|gates) this)\b/i;

/** A line's words, without tags, link targets, emphasis and finished asides. */
function plain(text: string): string {
  return text.replace(/\{%\s*x?ref\s+"|"[^"%]*%\}|\([^()]*\)|[*_`[\]]/g, "");
}

/**
 * Which way the words around an id point, in a list that runs the `usual` way. It gives nothing if they deny any tie.
 * The last telling phrase before the id, in its own clause, decides.
 */
export function directionOf(before: string, after: string, usual: Direction): Direction | undefined {
  const lead = plain(before);
  const rest = plain(after);
  // Most entries start with their id and say nothing of this item, and compiling the patterns would take milliseconds.
  if (!/[a-z]/i.test(lead) && !/\b(this|these|us|it)\b/i.test(rest)) return usual;
  const clause = lead.split(/[.;:]\s+(?=\S)|\s[—–]\s/).at(-1)!;
  const cue = [...clause.matchAll(CUE)].at(-1);
  if (cue?.[1]) return undefined;
  if (usual === "holds") return NONE.test(lead) ? undefined : usual;
  if (cue?.[2] || WAITS_FOR_THIS.test(rest)) return "holds";
  return cue || COMES_FIRST.test(rest) || !NONE.test(lead) ? "waits" : undefined;
}
