import type { ReadInput } from '../api/types'

export interface StandardInput {
  read: ReadInput
  /** Lets the process end, though the input has not. */
  close(): void
}

/** Nothing is read until a program asks, so a shell's loop around the command keeps its own input. */
export function openStandardInput(): StandardInput {
  let pieces: AsyncIterator<Uint8Array, undefined> | undefined
  return {
    async read() {
      pieces ??= process.stdin[Symbol.asyncIterator]()
      return (await pieces.next()).value ?? null
    },
    close() {
      if (pieces) process.stdin.destroy()
    },
  }
}
