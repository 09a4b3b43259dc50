// Tables sort by any column, filter by words, and never reach past the window.
const Tables = (() => {
  const FEWEST_ROWS_TO_FILTER = 5;
  const collator = new Intl.Collator("en", { numeric: true });

  // An interval such as "2 to 5" sorts by its lower end.
  const number = (text) => /^-?(\d|Infinity)/.test(text) ? parseFloat(text) : NaN;

  function compare(a, b) {
    const [x, y] = [number(a), number(b)];
    return Number.isNaN(x) || Number.isNaN(y) ? Number.isNaN(x) - Number.isNaN(y) || collator.compare(a, b) : x - y || 0;
  }

  function sort(table, title) {
    const sign = title.ariaSort === "ascending" ? -1 : 1;
    table.querySelectorAll("th").forEach((other) => other.removeAttribute("aria-sort"));
    title.setAttribute("aria-sort", sign > 0 ? "ascending" : "descending");
    const rows = [...table.tBodies[0].rows].map((row) => [row.cells[title.cellIndex].textContent, row]);
    rows.sort(([a], [b]) => (a === "") - (b === "") || sign * compare(a, b));
    rows.forEach(([, row]) => table.tBodies[0].append(row));
  }

  function addFilter(table) {
    const rows = [...table.tBodies[0].rows].map((row) => [[...row.cells].map((cell) => cell.textContent).join(" ").toLowerCase(), row]);
    const input = Object.assign(document.createElement("input"), { type: "search", placeholder: "Filter rows", ariaLabel: "Filter rows" });
    const count = Object.assign(document.createElement("span"), { className: "note", textContent: `${rows.length} rows` });
    input.addEventListener("input", () => {
      const words = input.value.toLowerCase().split(/\s+/);
      rows.forEach(([text, row]) => { row.hidden = !words.every((word) => text.includes(word)); });
      count.textContent = `${rows.filter(([, row]) => !row.hidden).length} of ${rows.length} rows`;
    });
    table.before(input, count);
  }

  function prepare(table) {
    const titles = [...table.querySelectorAll("th")];
    table.querySelectorAll("td").forEach((cell) => { cell.dataset.column = titles[cell.cellIndex].textContent; });
    for (const title of titles) {
      title.replaceChildren(Object.assign(document.createElement("button"), { textContent: title.textContent }));
      title.addEventListener("click", () => sort(table, title));
    }
    if (table.tBodies[0].rows.length >= FEWEST_ROWS_TO_FILTER) addFilter(table);
  }

  function show(holder) {
    const table = holder.querySelector("table");
    if (!table.querySelector("button")) prepare(table);
    holder.classList.remove("cards");
    holder.classList.toggle("cards", table.offsetWidth > holder.clientWidth + 1);
  }

  return { show };
})();
