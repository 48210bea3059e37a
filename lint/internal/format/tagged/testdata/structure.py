"""Print what a fix must not change in an HTML or XML file, as html5lib or libxml2 parses it.

That is every element with its attributes, every comment and entity, and the text of whatever is not prose.
Bare tags for italics and superscripts are left out, since a fix may remove or add them.
"""
import sys

import html5lib
from lxml import etree

FREE = {"i", "em", "var", "italic", "emphasis", "sup", "superscript"}
CAPTIONS = {"alt", "title"}  # attributes whose text is prose
NOT_PROSE = set("""script style pre code kbd samp tt textarea svg math template noscript xmp
    ref-list tex-math preformat monospace inline-formula disp-formula
    programlisting screen literal literallayout command filename userinput computeroutput bibliography
    codeblock codeph filepath systemoutput""".split())


def parse(path):
    if path.lower().endswith((".html", ".htm")):
        with open(path, "rb") as page:
            return html5lib.parse(page, namespaceHTMLElements=False, scripting=True)
    return etree.parse(path, etree.XMLParser(resolve_entities=False, no_network=True)).getroot()


def describe(node, depth=0):
    if node.tag is etree.Entity:
        if html5lib.constants.entities.get(node.name + ";") is None:
            yield f"{depth} {node.text}"
        return
    if not isinstance(node.tag, str):
        yield f"{depth} comment {node.text!r}"
        return
    name = node.tag.rpartition("}")[2]
    attributes = sorted(item for item in node.attrib.items() if item not in {("toggle", "yes"), ("role", "italic")})
    attributes = [(key, "" if key in CAPTIONS else value) for key, value in attributes]
    if attributes or name not in FREE:
        text = "".join(node.itertext()) if name in NOT_PROSE else ""
        yield f"{depth} {node.tag} {attributes} {text!r}"
        depth += 1
    for child in node:
        yield from describe(child, depth)


if __name__ == "__main__":
    print("\n".join(describe(parse(sys.argv[1]))))
