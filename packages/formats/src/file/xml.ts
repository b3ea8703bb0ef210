import { SaxesParser } from "saxes";
import { LIMITS, malformed, tooLarge } from "../report/index.ts";

export type Attributes = Readonly<Record<string, string | undefined>>;

/** Element names come without their namespace prefix. */
export interface XmlVisitor {
  open?(name: string, attributes: Attributes, line: number): void;
  /** `text` is what stands between the element's last child, or its start, and its end. */
  close?(name: string, text: string): void;
}

/** Walks a document without building it. Entities are never expanded: a document that defines any is refused. */
export function visitXml(xml: string, visitor: XmlVisitor): void {
  const parser = new SaxesParser();
  const localName = (name: string): string => name.slice(name.indexOf(":") + 1);
  let [depth, text] = [0, ""];
  parser.on("error", (error) => {
    throw malformed(
      parser.line,
      `The XML is not valid: ${error.message.replace(/^[\d:]+ /, "").slice(0, 200)}`,
    );
  });
  parser.on("doctype", (declaration) => {
    if (declaration.includes("<!ENTITY"))
      throw malformed(parser.line, "The XML defines entities, which are not accepted.");
  });
  parser.on("opentag", ({ name, attributes }) => {
    if (++depth > LIMITS.nesting)
      throw tooLarge("The XML is nested", LIMITS.nesting, "levels deep", parser.line);
    text = "";
    visitor.open?.(localName(name), attributes, parser.line);
  });
  parser.on("text", (part) => (text += part));
  parser.on("cdata", (part) => (text += part));
  parser.on("closetag", ({ name }) => {
    depth--;
    visitor.close?.(localName(name), text);
    text = "";
  });
  parser.write(xml.trimStart()).close();
}
