import { lstatSync } from 'node:fs'
import { writeFile } from 'node:fs/promises'
import { writeDurably } from '../files/durable'
import { describeFileError } from '../files/errors'

/** Writes a command's product. Throws an error that names the file and the cause. */
export async function writeOutput(file: string, text: string | Generator<string>): Promise<void> {
  try {
    // A link, a pipe or a device, such as /dev/stdout, must be written to and not replaced.
    if (lstatSync(file, { throwIfNoEntry: false })?.isFile() === false) await writeFile(file, text)
    else await writeDurably(file, text)
  } catch (cause) {
    throw new Error(`Cannot write ${file}: ${describeFileError(cause)}.`, { cause })
  }
}
