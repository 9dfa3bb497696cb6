// A pack's author writes short ids. In the app each has the pack's id and a dot before it, and no
// id of the course holds a dot, so the two cannot clash.
import type { Edition, Entry } from './lesson'
import type { Block, Html } from './page'
import type { CourseFolder } from './reading/chapter'

/** A link to an id that the folder does not define is left to lead into the course. */
export function inNamespace(part: CourseFolder, namespace: string): CourseFolder {
  const qualify = (id: string): string => `${namespace}.${id}`
  const own = {
    lesson: new Set(
      part.chapters.flatMap(({ lessonFolders }) => lessonFolders.map(({ id }) => id)),
    ),
    term: new Set(part.chapters.flatMap(({ terms }) => terms.map(({ term }) => term.id))),
  }
  const resolve = (kind: keyof typeof own, id: string): string =>
    own[kind].has(id) ? qualify(id) : id
  // In rendered Markdown, a `<` that the author wrote is escaped, so this finds only real links.
  const relink = (html: Html): Html =>
    html.replace(
      /<a href="(lesson|term):([^"]*)"/g,
      (_link, kind: keyof typeof own, id: string) => `<a href="${kind}:${resolve(kind, id)}"`,
    )
  const qualified = (entry: Entry): Entry => ({
    ...entry,
    id: qualify(entry.id),
    chapter: qualify(entry.chapter),
    buildsOn: entry.buildsOn.map((id) => resolve('lesson', id)),
    relink,
  })

  const chapters = part.chapters.map((chapter) => ({
    ...chapter,
    id: qualify(chapter.id),
    introduction: relink(chapter.introduction),
    lessonFolders: chapter.lessonFolders.map((lessonFolder) => ({
      ...lessonFolder,
      id: qualify(lessonFolder.id),
      entry: lessonFolder.entry && qualified(lessonFolder.entry),
    })),
    terms: chapter.terms.map(({ term, ...placed }) => ({
      ...placed,
      term: {
        ...term,
        id: qualify(term.id),
        definition: relink(term.definition),
        lesson: term.lesson && resolve('lesson', term.lesson),
      },
    })),
  }))
  // The app recommends one path, the course's. That of a pack is offered among the tracks.
  const tracks = [...(part.path ? [part.path] : []), ...(part.tracks ?? [])].map(
    ({ track, ...placed }) => ({
      ...placed,
      track: {
        ...track,
        id: qualify(track.id),
        lessons: track.lessons.map((id) => resolve('lesson', id)),
      },
    }),
  )
  return { ...part, chapters, path: undefined, tracks }
}

/** Changes the edition in place, because its samples refer to the same block objects. */
export function relinkEdition(edition: Edition, relink: (html: Html) => Html): void {
  function relinkBlock(block: Block): void {
    if (block.kind === 'text') block.html = relink(block.html)
    if (block.kind === 'callout') block.title = relink(block.title)
    if ('blocks' in block) block.blocks.forEach(relinkBlock)
    if (block.kind === 'try') {
      block.before = relink(block.before)
      block.after = relink(block.after)
    }
    if (block.kind === 'prediction') {
      block.question = relink(block.question)
      block.explanation = relink(block.explanation)
    }
  }
  const { blocks, exercises } = edition
  blocks.forEach(relinkBlock)
  edition.takeaway = relink(edition.takeaway)
  for (const exercise of exercises) {
    exercise.task = relink(exercise.task)
    exercise.hints = exercise.hints.map((hint) => relink(hint))
    exercise.reasons &&= relink(exercise.reasons)
  }
}
