import { type Child, type Element, findAll, h, isElement, runeOf, textOf } from "@refrakt/transform";
import { leftOut } from "../kit/mod.ts";

/** The words of a comparison's table. */
export interface TableWords {
  point: string;
  missing: string;
}

const partsOf = (column: Element, name: string): Element[] =>
  column.children.filter((child): child is Element => isElement(child) && child.attributes["data-name"] === name);

/** Turns rendered columns into one table, in which rows with the same label line up. */
export function comparisonTable(columns: Element[], showLabels: boolean, words: TableWords): Element {
  const cell = (column: Element, content: Child[], row: Element = h("td")): Element => ({
    ...row,
    name: "td",
    attributes: {
      ...row.attributes,
      "data-column": String(column.props!.name),
      "data-highlighted": Boolean(column.props!.highlighted),
    },
    children: content,
  });
  const labelCell = (scope: string, label: Child[]): Element =>
    h("th", { scope }, showLabels && scope === "row" ? label : h("span", { class: "rf-sr-only" }, label));

  const rows = Array.from(alignRows(columns), (found) => {
    const [label] = found.find(Boolean)!.children as Element[];
    const cells = columns.map((column, index) => {
      const row = found[index];
      if (!row) {
        const dash = h("span", { ref: "missing", "aria-hidden": "true" }, "—");
        return cell(column, [dash, h("span", { class: "rf-sr-only" }, words.missing)]);
      }
      const value = { ...row.children[1] as Element, name: "div" };
      // A tick with no label in sight would say nothing.
      if (!showLabels && row.props!.isBare) value.children.push(textOf(label));
      // Rows share the first one's label, so the pictures and links of another go in its cell.
      const extras = leftOut([row.children[0]], [label]);
      if (extras.length) value.children.push(h("p", {}, extras.map((element) => [element, " "])));
      return cell(column, [value], row);
    });
    return h("tr", {}, labelCell("row", label.children), cells);
  });

  const heads = columns.map((column): Element => {
    // A header cell may not hold a heading.
    const [name, ...badge] = partsOf(column, "header")[0].children as Element[];
    const attributes = { ...column.attributes, scope: "col" };
    return { ...column, name: "th", attributes, children: [{ ...name, name: "div" }, ...badge] };
  });
  const notes = columns.map((column) => partsOf(column, "note"));
  const footer = notes.some(({ length }) => length) &&
    h("tfoot", {}, h("tr", {}, h("td"), columns.map((column, index) => cell(column, notes[index]))));
  return h(
    "div",
    { ref: "table", class: "rf-table", tabindex: 0 },
    h("table", {}, h("thead", {}, h("tr", {}, labelCell("col", [words.point]), heads)), h("tbody", {}, rows), footer),
  );
}

/** For each label, in the order that they first appear, the row that each column has for it. */
function alignRows(columns: Element[]): Iterable<(Element | undefined)[]> {
  const byLabel = new Map<string, (Element | undefined)[]>();
  columns.forEach((column, index) => {
    const uses = new Map<string, number>();
    for (const row of findAll(partsOf(column, "rows"), (element) => runeOf(element) === "comparison-row")) {
      const label = textOf(row.children[0]).toLowerCase().replace(/\s+/g, " ").trim().replace(/:$/, "");
      // A label that a column repeats gets another row.
      uses.set(label, (uses.get(label) ?? 0) + 1);
      const key = `${uses.get(label)} ${label}`;
      if (!byLabel.has(key)) byLabel.set(key, []);
      byLabel.get(key)![index] = row;
    }
  });
  return byLabel.values();
}
