/** The part of saxen that Outcry uses. The package ships no types. */
declare module 'saxen' {
  export class Parser {
    on(event: 'openTag', handle: (name: string, attributes: () => Record<string, string>) => void): this;
    on(event: 'closeTag' | 'text', handle: (nameOrText: string) => void): this;
    /** Throws if the XML is malformed. */
    parse(xml: string): void;
  }
}
