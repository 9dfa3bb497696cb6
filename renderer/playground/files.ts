import type { Api, NamedSnippet } from '../../main/api/types'
import { pickFiles } from '../files/pick'
import { saveText } from '../files/save'

/** Undefined if the learner cancels. Rejects with the cause if the file is no text. */
export async function openSource(api: Api): Promise<{ name: string; code: string } | undefined> {
  const [file] = await pickFiles(api, { endings: ['.scala', '.sc'], limit: 'text' })
  return file && { name: file.name, code: await api.call('readSource', { file }) }
}

export function saveSource({ name, code }: NamedSnippet): void {
  void saveText(fileNameFor(name), code)
}

/** A name that every system allows. It keeps a snippet's own ending, and is otherwise `.scala`. */
export function fileNameFor(name: string): string {
  const [, before, ending = '.scala', after = ''] =
    /^(.*)(\.scala|\.sc)( \(\d+\))?$/i.exec(name) ?? []
  const words = (before === undefined ? name : before + after).replace(
    /[\p{Cc}<>:"/\\|?*\s]+/gu,
    ' ',
  )
  const stem = [...words]
    .slice(0, 60)
    .join('')
    .replace(/^[. ]+|[. ]+$/g, '')
  const isDevice = /^(?:con|prn|aux|nul|com\d|lpt\d)$/i.test(stem)
  return `${stem === '' || isDevice ? `${stem} snippet`.trim() : stem}${ending}`
}
