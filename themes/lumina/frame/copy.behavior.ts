import type { Part } from "@refrakt/transform";

function addCopyButton(block: HTMLElement): void {
  const code = block.querySelector("pre");
  const template = document.querySelector<HTMLTemplateElement>("template#rf-copy");
  if (!code || !template || block.querySelector(".rf-copy")) return;
  const parts = template.content.cloneNode(true) as DocumentFragment;
  const [button, status] = parts.children as unknown as HTMLElement[];
  button.addEventListener("click", async () => {
    const text = code.dataset.copy ?? code.textContent;
    try {
      await navigator.clipboard.writeText(text);
    } catch {
      // Plain HTTP has no clipboard API. If the older command fails too, the code is left selected.
      getSelection()?.selectAllChildren(code);
      const put = (event: ClipboardEvent) => {
        event.clipboardData?.setData("text/plain", text);
        event.preventDefault();
      };
      code.addEventListener("copy", put);
      const copied = document.execCommand("copy");
      code.removeEventListener("copy", put);
      if (!copied) return;
    }
    status.textContent = button.dataset.done!;
    button.classList.add("rf-copy--done");
    setTimeout(() => {
      status.textContent = "";
      button.classList.remove("rf-copy--done");
    }, 1800);
  });
  block.append(parts);
}

/** A button on each code block that copies it. */
export const copyPart: Part = { name: "copy", selector: ".rf-code", behavior: addCopyButton };
