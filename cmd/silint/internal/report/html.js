"use strict";
// The page is complete without this script, which adds sorting and filtering.

function makeSortable(table) {
  const headings = [...table.tHead.rows[0].cells];
  const body = table.tBodies[0];
  const rows = [...body.rows];
  const collator = new Intl.Collator("en", { numeric: true });
  headings.forEach((heading, column) => {
    if (heading.textContent === "Spellings") return;
    const numeric = !["File", "Unit", "Name"].includes(heading.textContent);
    const keyOf = (row) => {
      const text = row.cells[column].textContent;
      return numeric ? parseFloat(text.replace(/\s/g, "")) : text;
    };
    const button = document.createElement("button");
    button.append(...heading.childNodes);
    heading.append(button);
    button.addEventListener("click", () => {
      const now = heading.getAttribute("aria-sort");
      const descending = now ? now === "ascending" : numeric;
      for (const other of headings) other.removeAttribute("aria-sort");
      heading.setAttribute("aria-sort", descending ? "descending" : "ascending");
      const sign = descending ? -1 : 1;
      // A file without quantities has no share, and comes last either way.
      const compare = numeric
        ? (a, b) => isNaN(a.key) - isNaN(b.key) || sign * (a.key - b.key) || 0
        : (a, b) => sign * collator.compare(a.key, b.key);
      const sorted = rows.map((row) => ({ row, key: keyOf(row) })).sort(compare);
      body.replaceChildren();
      for (const { row } of sorted) body.append(row);
    });
  });
}

// Hides a file or a list that has nothing to show, and corrects the guess of its height.
function showCount(element, count) {
  if (element.hidden !== (count === 0)) element.hidden = count === 0;
  if (count > 0) element.style.setProperty("--n", count);
}

function grouped(n) {
  return n < 10000 ? String(n) : n.toLocaleString("en").replaceAll(",", "\u202F");
}

function enableFilters(form) {
  const { rule, severity, file, status } = form.elements;
  const articles = [...document.querySelectorAll("article")];
  const total = articles.reduce((sum, article) => sum + Number(article.style.getPropertyValue("--n")), 0);

  function tell(shown) {
    status.value = `Showing ${grouped(shown)} of ${grouped(total)} ${total === 1 ? "finding" : "findings"}`;
  }

  function apply() {
    const [wantRule, wantSeverity, wantFile] = [rule.value, severity.value, file.value];
    // A whole path means that file alone, though a.md is also part of data.md.
    const exact = articles.some((article) => article.dataset.path === wantFile);
    const part = wantFile.trim().toLowerCase();
    const rulesShown = new Set();
    let shown = 0;
    for (const article of articles) {
      const path = article.dataset.path;
      let inFile = 0;
      if (exact ? path === wantFile : path.toLowerCase().includes(part)) {
        for (const list of article.querySelectorAll("ul")) {
          let inList = 0;
          for (let item = list.firstElementChild; item; item = item.nextElementSibling) {
            const id = item.getAttribute("data-rule");
            const wanted = (!wantRule || id === wantRule) && (!wantSeverity || item.className === wantSeverity);
            if (item.hidden === wanted) item.hidden = !wanted;
            if (wanted) {
              inList++;
              rulesShown.add("rule-" + id);
            }
          }
          showCount(list, inList);
          inFile += inList;
        }
      }
      showCount(article, inFile);
      shown += inFile;
    }
    for (const note of document.querySelectorAll(".notes > div")) note.hidden = !rulesShown.has(note.id);
    document.getElementById("rules").hidden = shown === 0;
    document.body.classList.toggle("filtered", shown < total);
    document.body.classList.toggle("by-file", part !== "");
    tell(shown);
  }

  function choose(values) {
    for (const field of [rule, severity, file]) field.value = values[field.name] ?? "";
    apply();
  }

  function backToTop() {
    const section = form.parentElement;
    if (section.getBoundingClientRect().top < 0) section.scrollIntoView();
  }

  // A link must lead somewhere even if a filter hides its target.
  function reveal(hash) {
    const target = document.getElementById(hash.slice(1));
    if (!target?.closest("[hidden]")) return;
    choose({});
    target.scrollIntoView();
  }

  form.addEventListener("input", () => {
    apply();
    backToTop();
  });
  form.addEventListener("submit", (event) => event.preventDefault());
  form.addEventListener("reset", (event) => {
    event.preventDefault(); // it would empty the status too
    choose({});
  });
  window.addEventListener("hashchange", () => reveal(location.hash));
  document.addEventListener("click", (event) => {
    const link = event.target.closest("a");
    if (link?.closest("#chart")) {
      event.preventDefault();
      choose({ rule: link.textContent });
      form.parentElement.scrollIntoView();
      rule.focus({ preventScroll: true });
    } else if (link) {
      reveal(link.hash);
    } else if (event.target.matches("article button")) {
      choose({ rule: rule.value, severity: severity.value, file: event.target.closest("article").dataset.path });
      form.parentElement.scrollIntoView();
    }
  });
  tell(total);
  form.hidden = false;
}

document.querySelectorAll("table").forEach(makeSortable);
if (document.forms.filters) enableFilters(document.forms.filters);
document.body.classList.add("scripted");
