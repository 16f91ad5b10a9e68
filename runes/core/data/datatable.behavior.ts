/** Sorts rows by the ranks that the build gave their cells, filters them, and turns pages. */
export function runDatatable(root: HTMLElement): void {
  const table = root.querySelector<HTMLTableElement>(":scope > .rf-datatable__scroll > table");
  if (!table) return;
  const [head, ...others] = table.rows;
  const rows = others.filter((row) => row.parentElement === table.tBodies[0]);
  const input = root.querySelector<HTMLInputElement>(":scope > .rf-datatable__toolbar > input");
  const status = root.querySelector<HTMLElement>(":scope > * > [role=status]");
  const buttons = root.querySelectorAll<HTMLButtonElement>(":scope > .rf-datatable__pagination > button");
  const size = Number(root.dataset.pageSize) || rows.length || 1;
  const fold = (text: string): string => text.normalize("NFD").replace(/[\u0300-\u036f]/g, "").toLowerCase();
  const texts = new Map(rows.map((row) => [row, fold([...row.cells].map((cell) => cell.textContent).join(" "))]));
  let ordered = rows;
  let page = 0;

  function show(wanted: number): void {
    const words = fold(input?.value ?? "").split(/\s+/);
    const found = ordered.filter((row) => words.every((word) => texts.get(row)!.includes(word)));
    const last = Math.max(0, Math.ceil(found.length / size) - 1);
    page = Math.max(0, Math.min(wanted, last));
    const shown = new Set(found.slice(page * size, (page + 1) * size));
    for (const row of rows) row.toggleAttribute("data-off", !shown.has(row));
    buttons.forEach((button, index) => button.ariaDisabled = String(page === (index ? last : 0)));
    if (!status) return;
    const values: Record<string, number> = { from: page * size + 1, to: page * size + shown.size, count: found.length };
    const { lang = "en", ...forms } = JSON.parse(status.dataset.forms ?? "{}");
    const some: string = forms[new Intl.PluralRules(lang).select(found.length)] ?? status.dataset.some;
    status.textContent = (found.length ? some : status.dataset.none!)
      .replace(/\{(\w+)\}/g, (written, name) => values[name]?.toLocaleString(lang) ?? written);
  }

  for (const header of head.querySelectorAll<HTMLTableCellElement>("[data-sortable]")) {
    const button = Object.assign(document.createElement("button"), { type: "button", className: "rf-datatable__sort" });
    // A link cannot be inside a button.
    if (header.querySelector("a")) button.ariaLabel = header.textContent;
    else button.append(...header.childNodes);
    header.append(button);
    button.addEventListener("click", () => {
      const direction = header.ariaSort === "ascending" ? -1 : 1;
      for (const cell of head.cells) cell.ariaSort = null;
      header.ariaSort = direction > 0 ? "ascending" : "descending";
      const rankOf = (row: HTMLTableRowElement): number => {
        const rank = row.cells[header.cellIndex]?.dataset.rank;
        return rank ? Number(rank) * direction : rows.length;
      };
      ordered = rows.toSorted((a, b) => rankOf(a) - rankOf(b));
      table.tBodies[0].append(...ordered);
      show(0);
    });
  }
  input?.addEventListener("input", () => show(0));
  for (const button of buttons) button.addEventListener("click", () => show(page + Number(button.value)));
  show(0);
}
