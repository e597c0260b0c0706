/** What we use of JSZip. Its own types would bring Node's globals into the page's, and they lack `internalStream`. */
export interface Entry {
  name: string;
  dir: boolean;
  internalStream(type: "string"): Stream;
}

interface Stream {
  on(event: "data", listener: (piece: string) => void): Stream;
  on(event: "end" | "error", listener: (error?: Error) => void): Stream;
  pause(): Stream;
  resume(): Stream;
}

export default class JSZip {
  static loadAsync(bytes: Uint8Array): Promise<JSZip>;
  files: Record<string, Entry>;
  file(name: string, content: string | Blob, options?: { createFolders: boolean; compression: string }): this;
  generateAsync(options: { type: "blob"; compression: "DEFLATE" }): Promise<Blob>;
}
