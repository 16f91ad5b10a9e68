import type { Editor } from "../editor.ts";
import { yamlOf } from "../forms/front-matter.ts";
import { openDialog, openForm, toast } from "../shell/dialogs.ts";
import { el } from "../shell/dom.ts";
import { Refusal } from "../shell/server.ts";
import { insertPicture } from "../source/pictures.ts";
import { nameFrom } from "./listing.ts";

const labelled = (label: string, input: HTMLElement): HTMLElement => el("label", { class: "field" }, label, input);
const ticked = (label: string, input: HTMLElement): HTMLElement => el("label", { class: "tick" }, input, label);
const isIn = (file: string, place: string): boolean => file === place || file.startsWith(`${place}/`);

/** Asks for a title, and makes a page of that name in a folder. */
export function createPage({ server, documents, listing }: Editor, folder: string): void {
  let isNamed = false;
  const path = el("input", { required: true, value: folder, spellcheck: "false", oninput: () => isNamed = true });
  const title = el("input", { required: true });
  title.oninput = () => isNamed || (path.value = `${folder}${nameFrom(title.value) || "page"}.md`);
  const draft = el("input", { type: "checkbox" });
  const fields = [
    labelled("Title", title),
    labelled("File", path),
    el("p", { class: "help" }, "A slash in the name makes a folder."),
    ticked("Keep it as a draft, out of the published site", draft),
  ];
  openForm("New page", fields, "Create", async () => {
    const name = path.value.trim().replace(/\/$/, "/index").replace(/(?<!\.md|\.mdoc)$/, ".md");
    const front = `---\ntitle: ${yamlOf(title.value.trim())}\n${draft.checked ? "draft: true\n" : ""}---\n`;
    const file = await server.ask("create", { file: name, text: `${front}\n# ${title.value.trim()}\n\n` });
    await Promise.all([documents.open(file), listing.load()]);
    documents.view.dispatch({ selection: { anchor: documents.view.state.doc.length } });
    // The dialog gives the focus back as it closes.
    setTimeout(() => documents.view.focus());
  });
}

/** Asks for a new name. Links are mended on disk, so what is unsaved is saved first. */
export function rename({ server, documents, listing }: Editor, from: string): void {
  const path = el("input", { required: true, value: from, spellcheck: "false" });
  const redirect = el("input", { type: "checkbox", checked: true });
  const fields = [
    labelled("New name", path),
    el("p", { class: "help" }, "Every link to it is changed too."),
    ticked("Send readers of the old address to the new one", redirect),
  ];
  openForm(`Rename ${from}`, fields, documents.unsaved.length ? "Save all and rename" : "Rename", async () => {
    for (const document of documents.unsaved) {
      if (await documents.save(document)) continue;
      throw new Refusal({
        code: "CONFLICT",
        message: `${document.file} has a conflict. Open it, and settle that first.`,
      });
    }
    const open = documents.current?.file ?? "";
    const { moved, links, notes } = await server.ask("rename", {
      from,
      to: path.value.trim(),
      redirect: redirect.checked,
    });
    await Promise.all([Object.hasOwn(moved, open) && documents.open(moved[open]), listing.load()]);
    toast([`Renamed, and changed ${links} ${links === 1 ? "link" : "links"}.`, ...notes].join(" "));
  });
  path.setSelectionRange(from.lastIndexOf("/") + 1, from.replace(/\.\w+$/, "").length);
}

/** Moves a file or a folder to the trash, with any unsaved text, and offers to bring it back. */
export async function remove({ server, documents, listing, session }: Editor, place: string): Promise<void> {
  const open = documents.current?.file;
  const unsaved = documents.unsaved.filter(({ file }) => isIn(file, place));
  for (const { file, text } of unsaved) await server.ask("setAside", { file, text });
  const ticket = await server.ask("remove", { file: place });
  for (const document of unsaved) documents.close(document);
  await Promise.all([documents.compareAll(), listing.load()]);
  if (!documents.current && session.home && listing.has(session.home)) await documents.open(session.home);
  toast(`Deleted ${place}.`, {
    label: "Undo",
    async run() {
      await server.ask("restore", { ticket, file: place });
      for (const { file, text } of unsaved) {
        await documents.open(file);
        documents.setText(documents.current!, text);
      }
      if (open && isIn(open, place)) await documents.open(open);
    },
  });
}

/** Shows a picture, and offers to put it on the open page. */
export function showPicture({ documents, previewOrigin }: Editor, file: string): void {
  const picture = el("img", {
    src: `${previewOrigin}/_refrakt/edit/picture?${new URLSearchParams({ file })}`,
    alt: "",
  });
  const { current, view } = documents;
  if (!current) return void openDialog(file, "form", picture);
  openForm(file, [picture], "Put it on this page", () => {
    setTimeout(() => insertPicture(view, current.file, file));
    return Promise.resolve();
  });
}
