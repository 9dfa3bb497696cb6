import type { Api, Input } from '../../../main/api/types'
import { messageOf } from '../../app/tutor'
import { readPicked } from '../../files/pick'

/** The main process holds the limit, and refuses what goes past it. */
const maxFileBytes = 64 * 1024 * 1024
/** The page reads the next files while the main process takes in the last. */
const lanes = 4

/** Adds files to a pile of exports. One that cannot be read is named in the report. */
export async function sendExports(
  api: Api,
  pile: string,
  files: File[],
  onSent: (count: number) => void,
): Promise<void> {
  const queue = files.values()
  let sent = 0
  async function lane(): Promise<void> {
    for (const file of queue) {
      await api.call('addExport', { pile, file: await contentsOf(file) })
      onSent(++sent)
    }
  }
  await Promise.all(Array.from({ length: lanes }, lane))
}

async function contentsOf(file: File): Promise<Input<'addExport'>['file']> {
  const name = file.webkitRelativePath || file.name
  return readPicked(file, maxFileBytes).catch((error) => ({ name, fault: messageOf(error) }))
}
