/** The part of idiomorph that the page uses. */
declare const Idiomorph: {
  morph(old: Element, fresh: NodeList, options: {
    morphStyle: "innerHTML";
    callbacks: {
      beforeNodeMorphed(old: Node, fresh: Node): boolean;
      beforeAttributeUpdated(name: string, element: Element): boolean;
    };
  }): void;
};

/** The Go side of the page; wasm/internal/browser provides it. */
interface CrewflowApp {
  /** Returns the HTML, then the event types and commands as JSON. */
  render(): [string, string];
  /** Returns whether to prevent the default, and whether to paint at once. */
  dispatch(handler: number, event: string): [boolean, boolean];
  signal(name: string, detail: string): void;
  /** Takes the name, the size and the bytes of each file in turn. */
  openFiles(...files: (string | number | Uint8Array | null)[]): void;
  maxFileBytes: number;
}
