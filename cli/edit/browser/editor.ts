import type { Session } from "../protocol.ts";
import type { Documents } from "./files/documents.ts";
import type { Listing } from "./files/listing.ts";
import type { Server } from "./shell/server.ts";
import type { SidePanel } from "./shell/side-panel.ts";
import type { Language } from "./source/language.ts";

/** What the parts of the editor share. */
export interface Editor {
  server: Server;
  session: Session;
  /** Where the site itself is served. */
  previewOrigin: string;
  documents: Documents;
  listing: Listing;
  language: Language;
  panel: SidePanel;
}
