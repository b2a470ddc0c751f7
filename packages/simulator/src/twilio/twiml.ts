import { parseXml, XmlElement } from "@rgrove/parse-xml";

export type Verb = XmlElement;

export function childrenOf(element: XmlElement): Verb[] {
  return element.children.filter((child) => child instanceof XmlElement);
}

/** Null when the document is not well-formed TwiML. */
export function parseTwiml(xml: string): Verb[] | null {
  try {
    const { root } = parseXml(xml);
    return root?.name === "Response" ? childrenOf(root) : null;
  } catch {
    return null;
  }
}
