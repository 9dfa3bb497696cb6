import path from 'node:path'
import { zipSync } from 'fflate'
import { idRule } from '../../course/reading/files'
import { packId } from '../../course/reading/pack'
import { readText } from '../../files/text'
import { folded } from '../../shared/folded'
import { Refusal } from '../../shared/refusal'
import type { PackFiles } from './files'
import { sampleGlossary, sampleLesson } from './sample'

export function idFrom(name: string): string {
  const words = folded(name)
    .slice(0, 40)
    .match(/[a-z0-9]+/g)
  if (!words)
    throw new Refusal('bad-input', `No id can be made from "${name}", so give one. ${idRule}.`)
  return words.join('-')
}

/** A new pack that verifies as it stands. It carries the guide from `docs`, for use offline. */
export function scaffold(id: string, title: string, docs: string): PackFiles {
  const [issue] = packId.safeParse(id).error?.issues ?? []
  if (issue) throw new Refusal('bad-input', `"${id}" cannot be a pack's id. ${issue.message}.`)
  // A JSON string is also a valid YAML string.
  const quotedTitle = JSON.stringify(title.trim() || id)
  return new Map([
    [
      'pack.yaml',
      "# Learners' progress is stored under the id, so do not change it. Raise the version for each update.\n" +
        `id: ${id}\ntitle: ${quotedTitle}\nversion: 1.0\n# author: Your name\n`,
    ],
    ['README.md', readText(path.join(docs, 'writing-lessons.md'))],
    ['course.yaml', 'format: 1\n# Each is a folder beside this file.\nchapters:\n  - basics\n'],
    [
      'basics/chapter.md',
      `---\ntitle: ${quotedTitle}\n# Each is a folder beside this file.\nlessons:\n  - mixed-list\n---\n\n` +
        'Say here what the chapter is about.\n',
    ],
    ['basics/glossary.md', sampleGlossary],
    ...Object.entries(sampleLesson).map(([name, text]): [string, string] => [
      `basics/mixed-list/${name}`,
      text,
    ]),
  ])
}

/** A page can save one file, but no folder. */
export function zipped(files: PackFiles): Uint8Array {
  return zipSync(Object.fromEntries([...files].map(([name, text]) => [name, Buffer.from(text)])))
}
