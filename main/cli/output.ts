import { lstatSync, writeFileSync } from 'node:fs'
import { writeDurably } from '../files/durable'
import { describeFileError } from '../files/errors'

/** Writes a command's product. Throws an error that names the file and the cause. */
export async function writeOutput(file: string, text: string): Promise<void> {
  try {
    // A link, a pipe or a device, such as /dev/stdout, must be written to and not replaced.
    if (lstatSync(file, { throwIfNoEntry: false })?.isFile() === false) writeFileSync(file, text)
    else await writeDurably(file, text)
  } catch (cause) {
    throw new Error(`Cannot write ${file}: ${describeFileError(cause)}.`, { cause })
  }
}
