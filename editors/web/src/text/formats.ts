// The formats that can be typed, each with a faulty sample.

export interface Format {
  label: string;
  fileName: string;
  /** Its markup is easier to read in a fixed-width font. */
  monospaced: boolean;
  sample: string;
}

const title = "Growth of the cultures";
const paragraphs = [
  "Each flask held 250mL of medium and 40 ug of the enzyme. We kept the flasks at a temperature of 37° C for 12 hrs, and stirred them at a frequency of 2.5 Hz.",
  "The pump weighs 1.8 Kg and draws a power of 45 Watts. It feeds a tube with a bore of .8 mm, over a plate with an area of 120 cm2.",
  "The samples then travelled 10 km (8 mi) to the laboratory, where the probe was run at a voltage of 5 mA.",
];
const body = paragraphs.join("\n\n") + "\n";
const tagged = paragraphs.map((paragraph) => `<p>${paragraph}</p>\n`).join("\n");

export const formats: [Format, ...Format[]] = [
  { label: "Markdown", fileName: "text.md", monospaced: false, sample: `# ${title}\n\n${body}` },
  { label: "Plain text", fileName: "text.txt", monospaced: false, sample: `${title}\n\n${body}` },
  { label: "LaTeX", fileName: "text.tex", monospaced: true, sample: `\\section{${title}}\n\n${body.replace("° C", "$^\\circ$ C")}` },
  { label: "reStructuredText", fileName: "text.rst", monospaced: true, sample: `${title}\n${"=".repeat(title.length)}\n\n${body}` },
  { label: "AsciiDoc", fileName: "text.adoc", monospaced: true, sample: `== ${title}\n\n${body}` },
  { label: "HTML", fileName: "text.html", monospaced: true, sample: `<h1>${title}</h1>\n\n${tagged}` },
  {
    label: "XML (JATS, DocBook, DITA)", fileName: "text.xml", monospaced: true,
    sample: `<article article-type="research-article">\n<body>\n<sec>\n<title>${title}</title>\n\n${tagged}</sec>\n</body>\n</article>\n`,
  },
];
