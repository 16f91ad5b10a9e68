import { type Child, type Element, findAll, isElement, runeOf } from "@refrakt/transform";

/** A rendered table, taken apart. */
export interface TableParts {
  /** The scrolling box around it, which is one of the children given. */
  box: Element;
  table: Element;
  headers: Element[];
  /** The element that holds the rows. */
  body?: Element;
  rows: Element[];
}

/** The cells of a row. */
export function cellsOf(row: Element | undefined): Element[] {
  return row?.children.filter((cell) => isElement(cell)) ?? [];
}

/** A cell's exact number, if it came from a file that shows how its numbers are written. */
export function valueOf(cell: Element | undefined): string | undefined {
  return cell?.attributes["data-value"] as string | undefined;
}

/** The first table among rendered blocks, written in Markdown, as Markdoc's table tag, or in HTML. */
export function findTable(children: Child[]): TableParts | undefined {
  const box = children.find((child): child is Element =>
    isElement(child) && !runeOf(child) && isElement(child.children[0], "table")
  );
  if (!box) return undefined;
  const table = box.children[0] as Element;
  const section = (name: string): Element | undefined => cellsOf(table).find((child) => child.name === name);
  const body = section("tbody");
  const [header] = findAll(section("thead") ?? body ?? [], ({ name }) => name === "tr");
  return { box, table, headers: cellsOf(header), body, rows: cellsOf(body).filter((row) => row !== header) };
}
