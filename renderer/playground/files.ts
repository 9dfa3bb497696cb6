import type { Api, NamedSnippet, ScalaVersion } from '../../main/api/types'
import { pickFiles } from '../files/pick'
import { saveText } from '../files/save'

/** Undefined if the learner cancels. Rejects with the cause if the file is no text. */
export async function openSource(api: Api): Promise<{ name: string; code: string } | undefined> {
  const [file] = await pickFiles(api, { endings: ['.scala', '.sc'], limit: 'text' })
  return file && { name: file.name, code: await api.call('readSource', { file }) }
}

/** The compiler that a Scala CLI directive asks for, as in `//> using scala 2.13.14`. */
export function versionAskedBy(code: string): ScalaVersion | undefined {
  const [, asked] = /^\/\/> using scala +"?(2\.1[23]|3|2(?!\.))(?!\d)/m.exec(code) ?? []
  return asked === '2' ? '2.13' : (asked as ScalaVersion | undefined)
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
