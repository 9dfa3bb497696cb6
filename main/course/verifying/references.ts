import path from 'node:path'
import type { Course } from '../course'
import { Findings, type Link, type Problem } from '../problems'
import type { ChapterFolder, CourseFolder, LessonFolder } from '../reading/chapter'
import { topOf } from '../reading/files'

/** Proves ids and links. An outside folder's own ids come before those of the course. */
export class References {
  private readonly lessonFolders: LessonFolder[]
  private readonly reachable: ChapterFolder[]

  constructor(
    private readonly home: CourseFolder,
    course: Course,
  ) {
    this.lessonFolders = home.chapters.flatMap((chapter) => chapter.lessonFolders)
    this.reachable = [...home.chapters, ...course.chapters]
  }

  ofTracks(): Problem[] {
    const findings = new Findings()
    const lessonFolders = this.reachable.flatMap((chapter) => chapter.lessonFolders)
    for (const placed of this.home.tracks ?? []) {
      const { lessons } = placed.track
      for (const [index, id] of lessons.entries()) {
        const at = placed.placeOf(index)
        this.follow([{ ...at, kind: 'lesson', id }], findings)
        const buildsOn =
          lessonFolders.find((lessonFolder) => lessonFolder.id === id)?.entry?.buildsOn ?? []
        for (const later of buildsOn.filter((other) => lessons.indexOf(other) > index))
          findings.report(at, `\`${id}\` builds on \`${later}\`, which this track lists after it.`)
      }
    }
    return findings.problems
  }

  ofChapter(chapter: ChapterFolder): Problem[] {
    const findings = new Findings()
    const terms = this.home.chapters.flatMap((one) => one.terms)
    for (const placed of chapter.terms) {
      const twin = terms.find((other) => other !== placed && other.term.id === placed.term.id)
      if (twin)
        findings.report(
          placed.at,
          `The term \`${placed.term.id}\` is also defined at ${twin.at.file}:${twin.at.line}.`,
        )
    }
    this.follow(chapter.findings.links, findings)
    return findings.problems
  }

  /** A fault if another lesson of the folder has the same id. */
  ofId(lessonFolder: LessonFolder): Problem[] {
    const twin = this.lessonFolders.find(
      (other) => other !== lessonFolder && other.id === lessonFolder.id,
    )
    const at = topOf(path.join(lessonFolder.folder, 'lesson.md'))
    return twin ? [{ ...at, message: `${twin.folder} has the same id.` }] : []
  }

  ofLesson(lessonFolder: LessonFolder, links: Link[]): Problem[] {
    const findings = new Findings()
    const { entry } = lessonFolder
    for (const id of entry?.buildsOn ?? []) {
      const at = entry?.placeOf('buildsOn') ?? topOf(lessonFolder.folder)
      this.follow([{ ...at, kind: 'lesson', id }], findings)
      if (
        this.lessonFolders.findIndex((other) => other.id === id) >=
        this.lessonFolders.indexOf(lessonFolder)
      )
        findings.report(at, `A lesson builds only on earlier ones, and \`${id}\` is not earlier.`)
    }
    this.follow(links, findings)
    return [...this.ofId(lessonFolder), ...findings.problems]
  }

  private follow(links: Link[], findings: Findings): void {
    for (const link of links) {
      const found = this.reachable.some(({ lessonFolders, terms }) =>
        link.kind === 'lesson'
          ? lessonFolders.some(({ id }) => id === link.id)
          : terms.some(({ term }) => term.id === link.id),
      )
      if (!found)
        findings.report(link, `There is no ${link.kind} \`${link.id}\`.`, { missing: true })
    }
  }
}
