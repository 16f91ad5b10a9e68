// Browser code is written as typed functions, and shipped as their source text.
import type { Part } from "../contract/rune.ts";

/** A function's source as an expression, even if it was written as a method. */
export function functionSource(code: (...args: never[]) => unknown): string {
  const source = String(code);
  const isMethod = /^(async\s+)?(?!function\b|async\b)[\w$"'-]+\s*\(/.test(source);
  const expression = isMethod ? `Object.values({${source}})[0]` : `(${source})`;
  // Bundlers that keep function names wrap each one in a call to `__name`, which minifying then renames.
  const wrapper = /([\w$]+)\(\s*\(\)\s*=>/.exec(String(wrapperProbe))?.[1] ?? "__name";
  return source.includes(`${wrapper}(`) ? `(${wrapper}=>${expression})(f=>f)` : expression;
}

/** Its source shows what a bundler has done to a named inner function. */
function wrapperProbe(): unknown {
  const inner = (): void => {};
  return inner;
}

/** Whether Alpine or Stimulus has the rune that an element belongs to. */
const IS_TAKEN = 'e.closest("[data-rune]")?.matches("[x-data],[data-controller]")';

/**
 * Mounts behaviors now, and on elements that arrive later, whenever `refrakt:mount` is dispatched on the document. A
 * rune's behaviors step aside where a theme has given the rune to Alpine or Stimulus.
 */
export function scriptOf(part: Part, isForRune = false): string {
  return [part, ...part.includes ?? []].filter(({ behavior }) => behavior).map(({ behavior, selector = "body" }) => {
    const skip = isForRune ? `seen.has(e)||${IS_TAKEN}` : "seen.has(e)";
    return `{const run=${functionSource(behavior!)},seen=new WeakSet,mount=()=>{
for(const e of document.querySelectorAll(${JSON.stringify(selector)}))${skip}||(seen.add(e),run(e))};
mount();document.addEventListener("refrakt:mount",mount)}\n`;
  }).join("");
}

/** Runs each part's `beforePaint` whenever the parser has added to the page, which is before the browser draws that. */
export function beforePaintScript(parts: Part[]): string {
  const steps = parts.map(({ beforePaint, selector = "body" }) =>
    `[${JSON.stringify(selector)},${functionSource(beforePaint!)}]`
  );
  return `{const run=()=>{for(const[s,f]of[${steps}])for(const e of document.querySelectorAll(s))try{${IS_TAKEN}||f(e)}catch{}},
o=new MutationObserver(run);o.observe(document,{childList:true,subtree:true});
document.addEventListener("readystatechange",()=>{o.disconnect();run()},{once:true});
document.addEventListener("refrakt:mount",run)}`;
}
