import type { Api } from '../../../main/api/types'
import { messageOf } from '../../app/tutor'
import { capped, readPicked } from '../../files/pick'
import { uploadExport } from '../../transport'

/** This many files are sent at once, so that the main process does not wait for the next one. */
const lanes = 4

/** Adds exports to the class with the id `pile`. The report names any that cannot be read. */
export async function sendExports(
  api: Api,
  pile: string,
  files: File[],
  onSent: (count: number) => void,
): Promise<void> {
  const { export: maxBytes } = await api.call('fileLimits', {})
  const queue = files.values()
  let sent = 0
  async function lane(): Promise<void> {
    for (const file of queue) {
      await send(api, pile, file, maxBytes)
      onSent(++sent)
    }
  }
  await Promise.all(Array.from({ length: lanes }, lane))
}

/** A class is large, so the page reads a file itself only where there is no other way. */
async function send(api: Api, pile: string, file: File, maxBytes: number): Promise<void> {
  const name = file.webkitRelativePath || file.name
  const path = window.tutorDesktop?.pathOf(file)
  try {
    if (path === undefined) await uploadExport(pile, name, capped(file, maxBytes))
    else if (path) await api.call('addExport', { pile, file: { name, path } })
    else await api.call('addExport', { pile, file: await readPicked(file, maxBytes) })
  } catch (error) {
    await api.call('addExport', { pile, file: { name, fault: messageOf(error) } })
  }
}
