import type { Editor } from "../editor.ts";
import { openDialog, toast } from "../shell/dialogs.ts";
import { button, el } from "../shell/dom.ts";
import { showDifference } from "../source/difference.ts";

/** Shows the two versions of the open file, and asks which stays. The other is never thrown away. */
export function resolveConflict({ documents, server }: Editor): void {
  const document = documents.current;
  if (!document?.conflict) return;
  const { file, text, conflict: { disk } } = document;

  function takeDisk(): void {
    if (!disk) return documents.close(document!);
    documents.setText(document!, disk.text);
    documents.rebase(document!, disk);
  }
  const choices: Record<string, () => Promise<string>> = {
    async [disk ? "Use the one on disk" : "Let it go"]() {
      await server.ask("setAside", { file, text });
      takeDisk();
      return "Your version is in the trash, in .refrakt/edit.";
    },
    async "Keep mine"() {
      if (disk) await server.ask("setAside", { file, text: disk.text });
      documents.rebase(document, disk ?? {});
      if (!await documents.save(document)) return `Not saved, since ${file} has changed again.`;
      return disk ? "Saved. The other version is in the trash, in .refrakt/edit." : "Saved.";
    },
    ...disk && {
      async "Keep both"() {
        const copy = await server.ask("create", { file: file.replace(/\.\w+$/, "-mine$&"), text, numbered: true });
        takeDisk();
        return `Your version is saved as ${copy}.`;
      },
    },
  };
  const buttons = Object.entries(choices).map(([label, choose], index, { length }) =>
    button(label, async () => {
      dialog.close();
      toast(await choose());
    }, index === length - 1 ? "primary" : undefined)
  );
  const difference = el("div", { class: "difference" });
  const dialog = openDialog(
    disk ? `${file} has two versions` : `${file} was deleted`,
    "conflict",
    el("p", {}, "Lines marked − are only on disk, and lines marked + are only in your text."),
    difference,
    el("div", { class: "actions" }, buttons),
  );
  const view = showDifference(difference, disk?.text ?? "", text);
  dialog.addEventListener("close", () => view.destroy());
}
