// The two globals that browsers, workers and Node all have, for the build that sees neither's types.
// Where the DOM's fuller declarations are loaded, they come first and win.
declare var TextDecoder: new (
  label?: string,
  options?: { fatal?: boolean; ignoreBOM?: boolean },
) => {
  readonly encoding: string;
  decode(bytes?: Uint8Array, options?: { stream?: boolean }): string;
};

declare var TextEncoder: new () => { encode(text?: string): Uint8Array<ArrayBuffer> };
