import type { Extension } from "@codemirror/state";
import { EditorView } from "@codemirror/view";
import type { Editor } from "../editor.ts";
import { folderOf, nameFrom } from "../files/listing.ts";
import { toast } from "../shell/dialogs.ts";

/** The ending of each kind of picture that a page can show. */
export const PICTURE_TYPES: Record<string, string> = {
  "image/png": "png",
  "image/jpeg": "jpg",
  "image/gif": "gif",
  "image/webp": "webp",
  "image/avif": "avif",
  "image/svg+xml": "svg",
};
const MOST_MEGABYTES = 25;

const stemOf = (file: string): string => file.slice(folderOf(file).length).replace(/\.\w+$/, "");

/** Writes a picture into a page after the selection, and selects its description, to be typed over. */
export function insertPicture(view: EditorView, page: string, picture: string): void {
  let shared = folderOf(page);
  while (!picture.startsWith(shared)) shared = folderOf(shared.slice(0, -1));
  const way = (folderOf(page).slice(shared.length).replace(/[^/]+/g, "..") || "./") + picture.slice(shared.length);
  const address = way.replace(/[\s()<>#?%]/g, (each) => ({ "(": "%28", ")": "%29" })[each] ?? encodeURIComponent(each));
  const description = nameFrom(stemOf(picture)).replaceAll("-", " ");
  const from = view.state.selection.main.to;
  view.dispatch({
    changes: { from, insert: `![${description}](${address})` },
    selection: { anchor: from + 2, head: from + 2 + description.length },
    scrollIntoView: true,
  });
  view.focus();
}

function base64Of(file: File): Promise<string> {
  return new Promise((resolve, reject) => {
    const reader = new FileReader();
    reader.onload = () => resolve(String(reader.result).replace(/^[^,]*,?/, ""));
    reader.onerror = () => reject(reader.error);
    reader.readAsDataURL(file);
  });
}

/** Saves pictures beside a page, and writes them into it. */
export async function addPictures({ server, documents }: Editor, page: string, files: File[]): Promise<void> {
  const saved: string[] = [];
  for (const file of files) {
    const ending = PICTURE_TYPES[file.type];
    if (!ending) toast(`${file.name} is not a PNG, JPEG, GIF, WebP, AVIF or SVG picture.`);
    else if (file.size > MOST_MEGABYTES * 2 ** 20) toast(`${file.name} is over ${MOST_MEGABYTES} MB.`);
    else {
      // Browsers call every pasted screenshot "image".
      const name = nameFrom(stemOf(file.name).replace(/^image$/, "")) || `${nameFrom(stemOf(page))}-picture`;
      const base64 = await base64Of(file);
      saved.push(await server.ask("addPicture", { file: `${folderOf(page)}${name}.${ending}`, base64 }));
    }
  }
  if (!saved.length) return;
  await documents.open(page);
  const { view } = documents;
  for (const [index, picture] of saved.entries()) {
    if (index) {
      const from = view.state.doc.toString().indexOf(")", view.state.selection.main.to) + 1;
      view.dispatch({ changes: { from, insert: "\n\n" }, selection: { anchor: from + 2 } });
    }
    insertPicture(view, page, picture);
  }
}

/** Takes the pictures that are pasted or dropped into a page's source. */
export function takingPictures(editor: Editor, page: string): Extension {
  return EditorView.domEventHandlers({
    paste({ clipboardData }) {
      // A word processor copies a picture of the text beside the text itself.
      const isText = clipboardData?.types.includes("text/html") && clipboardData.getData("text/plain").trim();
      if (isText || !clipboardData?.files.length) return false;
      addPictures(editor, page, [...clipboardData.files]);
      return true;
    },
    drop({ dataTransfer, clientX, clientY }, view) {
      const files = [...dataTransfer?.files ?? []];
      if (files.every(({ type }) => type.startsWith("text/"))) return false;
      view.dispatch({ selection: { anchor: view.posAtCoords({ x: clientX, y: clientY }, false) } });
      addPictures(editor, page, files);
      return true;
    },
  });
}
