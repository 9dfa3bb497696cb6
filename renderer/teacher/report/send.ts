import type { Api, Input } from '../../../main/api/types'
import { messageOf } from '../../app/tutor'
import { readPicked } from '../../files/pick'

/** The page reads the next files while the main process takes in the last. */
const lanes = 4

/** Adds files to a pile of exports. One that cannot be read is named in the report. */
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
      await api.call('addExport', { pile, file: await contentsOf(file, maxBytes) })
      onSent(++sent)
    }
  }
  await Promise.all(Array.from({ length: lanes }, lane))
}

async function contentsOf(file: File, maxBytes: number): Promise<Input<'addExport'>['file']> {
  const name = file.webkitRelativePath || file.name
  // A class is large, and the main process reads it several times faster than a page passes it on.
  const path = window.tutorDesktop?.pathOf(file)
  if (path) return { name, path }
  try {
    // An export shrinks many times over, and its size is most of what sending it costs.
    const stream = file
      .slice(0, maxBytes + 1)
      .stream()
      .pipeThrough(new CompressionStream('gzip'))
    const packed = new File([await new Response(stream).arrayBuffer()], name)
    return { name, gzip: (await readPicked(packed, packed.size)).base64 }
  } catch (error) {
    return { name, fault: `Cannot read ${name}: ${messageOf(error)}` }
  }
}
