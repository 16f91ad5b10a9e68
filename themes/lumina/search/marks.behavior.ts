/**
 * Marks the words of a search in the page's content, until the reader presses Escape or searches again. `split` gives
 * a text's pieces with the matches at odd positions. Its source is shipped, so it is self-contained.
 */
export function markWords(split: (text: string) => string[]): void {
  const main = document.querySelector("main") ?? document.body;
  const clear = () => {
    for (const mark of main.querySelectorAll("mark.rf-found")) mark.replaceWith(...mark.childNodes);
  };
  clear();
  const walker = document.createTreeWalker(main, NodeFilter.SHOW_TEXT);
  const nodes: Text[] = [];
  while (walker.nextNode()) nodes.push(walker.currentNode as Text);
  for (
    const node of nodes.filter((node) => !node.parentElement!.closest("script, style, svg, math, textarea, option"))
  ) {
    const pieces = split(node.data);
    if (pieces.length < 2) continue;
    // One wrapper keeps the text a single item, if its parent is a flex box or a grid.
    const wrapper = document.createElement("span");
    wrapper.append(
      ...pieces.map((textContent, index) =>
        index % 2 ? Object.assign(document.createElement("mark"), { className: "rf-found", textContent }) : textContent
      ),
    );
    node.replaceWith(wrapper);
  }
  addEventListener("keydown", ({ key }) => key === "Escape" && clear());
}
