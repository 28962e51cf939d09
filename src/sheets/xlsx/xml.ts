import { Parser } from 'saxen';
import { messages } from '../messages.ts';
import { SheetError } from '../notes.ts';

export type Attributes = Record<string, string | undefined>;

/** `text` is what stands directly in the element. */
type OnElement = (name: string, attributes: Attributes, text: string, parent: string | undefined) => void;

const DEEPEST_NESTING = 100;

const localName = (name: string): string => name.slice(name.indexOf(':') + 1);

/** Reports each element as it closes, without namespace prefixes. Builds no tree and expands no entities. */
export function walkXml(xml: string, onElement: OnElement): void {
  const open: { name: string; attributes: Attributes; text: string }[] = [];
  const addText = (text: string): void => {
    const element = open.at(-1);
    if (element) element.text += text;
  };
  const refuse = (): never => {
    throw new SheetError('unreadable', messages.damagedWorkbook());
  };
  new Parser()
    .on('openTag', (name, readAttributes, decode) => {
      const attributes: Attributes = {};
      for (const [key, value] of Object.entries(readAttributes())) attributes[localName(key)] = decode(value);
      if (open.push({ name: localName(name), attributes, text: '' }) > DEEPEST_NESTING) refuse();
    })
    .on('text', (text, decode) => addText(decode(text)))
    .on('cdata', addText)
    .on('closeTag', () => {
      const element = open.pop();
      if (element) onElement(element.name, element.attributes, element.text, open.at(-1)?.name);
    })
    .on('error', refuse)
    .parse(xml);
}
