// A faulty document of each type.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { top } from "./command.mjs";

const read = (path) => readFileSync(join(top, path));

const notebook = {
  nbformat: 4, nbformat_minor: 5, metadata: {},
  cells: [{ cell_type: "markdown", id: "a", metadata: {}, source: ["The pump weighs 12kg, and runs at a voltage of 5 mA.\n"] }],
};

/** By the name of the type. */
export const samples = {
  markdown: ["assay.md", read("testdata/samples/assay.md")],
  text: ["station.txt", read("testdata/samples/station.txt")],
  latex: ["sample.tex", read("lint/internal/format/latex/testdata/sample.tex")],
  rst: ["sample.rst", read("lint/internal/format/rst/testdata/sample.rst")],
  asciidoc: ["sample.adoc", read("lint/internal/format/asciidoc/testdata/sample.adoc")],
  html: ["sample.html", read("lint/internal/format/html/testdata/sample.html")],
  xml: ["jats.xml", read("lint/internal/format/xml/testdata/jats.xml")],
  notebook: ["Übung 1.ipynb", Buffer.from(JSON.stringify(notebook, null, 1))],
  docx: ["manuscript.docx", read("testdata/samples/manuscript.docx")],
};
