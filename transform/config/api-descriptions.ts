import { joinPath } from "../tree/url.ts";

/** An OpenAPI description, and where its pages go. */
export interface ApiDescription {
  /** The file, from the project's folder. */
  src: string;
  /** The address of its first page. The default is `/api`, or for one of several, its file's name below that. */
  url?: string;
}

/** The `openapi` setting as a list, with every address filled in. */
export function apiDescriptions(
  { openapi = [] }: { openapi?: string | ApiDescription | (string | ApiDescription)[] },
): Required<ApiDescription>[] {
  return [openapi].flat().map((written, _, all) => {
    const { src, url }: ApiDescription = typeof written === "string" ? { src: written } : written;
    // A file that is named openapi goes by its folder.
    const name = src.toLowerCase().replace(/([/\\](openapi|swagger|index))?\.\w+$/, "").replace(/^.*[/\\:]/, "");
    return { src, url: `/${joinPath(url ?? (all.length > 1 ? `api/${name}` : "api"))}` };
  });
}
