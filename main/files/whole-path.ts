import os from 'node:os'
import path from 'node:path'
import { Refusal } from '../shared/refusal'

/** A path may have been typed, or copied with its quotes. */
export function wholePath(typed: string): string {
  const plain = typed.replace(/^"(.*)"$/, '$1').replace(/^~(?=$|[/\\])/, () => os.homedir())
  if (path.isAbsolute(plain)) return path.resolve(plain)
  throw new Refusal(
    'bad-input',
    `“${typed}” is not a whole path. Write it from the start, as in ${path.join(os.homedir(), 'shop')}.`,
  )
}
