/** The little of Pyodide that is used. Its own types need Node's. */
export function loadPyodide(options: object): Promise<{
  FS: { writeFile(path: string, text: string): void };
  runPython(code: string): unknown;
  makeMemorySnapshot(): Uint8Array<ArrayBuffer>;
  pyimport(name: string): { run(request: string, send: (reply: string) => void): void };
}>;
