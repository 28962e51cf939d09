import { Parser } from 'saxen';
import { TEXTS } from '../../messages/index.ts';
import { SheetError } from '../notes.ts';

export type Attributes = Record<string, string | undefined>;

/** `text` is what stands directly in the element. */
type OnElement = (name: string, attributes: Attributes, text: string, parent: string | undefined) => void;

const DEEPEST_NESTING = 100;

const ENTITIES: Record<string, string> = { amp: '&', lt: '<', gt: '>', quot: '"', apos: "'" };

/** saxen's own decoder garbles characters beyond 16 bits, such as emoji. */
const decode = (text: string): string =>
  text.replace(/&(?:(amp|lt|gt|quot|apos)|#(x[\da-fA-F]{1,5}|\d{1,6}));/g, (_, name, code) =>
    name ? ENTITIES[name] : String.fromCodePoint(Number(`0${code}`)),
  );

export const isTrue = (text?: string): boolean => text === '1' || text === 'true';

const localName = (name: string): string => name.slice(name.indexOf(':') + 1);

/** Reports each element as it closes, without namespace prefixes. Builds no tree and reads no DTD. */
export function walkXml(xml: string, onElement: OnElement): void {
  if (xml !== '') createWalker(onElement).write(xml).end();
}

/** The same, for XML that comes in pieces. */
export function createWalker(onElement: OnElement): Parser {
  const open: { name: string; attributes: Attributes; text: string }[] = [];
  const addText = (text: string): void => {
    const element = open.at(-1);
    if (element) element.text += text;
  };
  const refuse = (): never => {
    throw new SheetError('unreadable', TEXTS.sheets.damagedWorkbook);
  };
  return new Parser()
    .on('openTag', (name, readAttributes) => {
      const attributes: Attributes = {};
      for (const [key, value] of Object.entries(readAttributes())) attributes[localName(key)] = decode(value);
      if (open.push({ name: localName(name), attributes, text: '' }) > DEEPEST_NESTING) refuse();
    })
    .on('text', (text) => addText(decode(text)))
    .on('cdata', addText)
    .on('closeTag', () => {
      const element = open.pop();
      if (element) onElement(element.name, element.attributes, element.text, open.at(-1)?.name);
    })
    .on('error', refuse);
}
