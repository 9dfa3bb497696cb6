/** How a program is started. */
export interface Launch {
  args?: string[]
  /** Which entry point. Default: `Main`, or else the first by name. */
  main?: string
  /** What stack traces call the snippet's file. */
  fileName?: string
  /** Where the program's relative paths start. Default: a temporary folder. */
  folder?: string
}

/** Called each time that a program waits for input. Null ends the input. */
export type ReadInput = () => Promise<string | Uint8Array | null>
