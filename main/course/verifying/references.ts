import path from 'node:path'
import type { Course } from '../course'
import type { Entry } from '../lesson'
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
    const recommended = this.home.path
    recommended?.track.lessons.forEach((id, index) =>
      this.follow([{ ...recommended.placeOf(index), kind: 'lesson', id }], findings),
    )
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
    if (entry) {
      this.checkName(entry, findings)
      this.checkPath(entry, links, findings)
    }
    return [...this.ofId(lessonFolder), ...findings.problems]
  }

  private checkName(entry: Entry, findings: Findings): void {
    const name = entry.name?.toLowerCase()
    const twin = this.lessonFolders.find(
      ({ entry: other }) => name && other !== entry && other?.name?.toLowerCase() === name,
    )
    if (twin) findings.report(entry.placeOf('name'), `The lesson \`${twin.id}\` has the same name.`)
  }

  /** Nothing on the path is used before it is taught. A pack may take the course as known. */
  private checkPath(entry: Entry, links: Link[], findings: Findings): void {
    const lessons = this.home.path?.track.lessons ?? []
    const taught = lessons.slice(0, lessons.indexOf(entry.id) + 1)
    if (taught.length === 0) return
    const absence = (id: string): string =>
      lessons.includes(id) ? 'comes later on the path' : 'is not on the path'
    for (const id of entry.buildsOn)
      if (!taught.includes(id) && this.lessonFolders.some((other) => other.id === id))
        findings.report(
          entry.placeOf('buildsOn'),
          `This lesson is on the path. It builds on \`${id}\`, which ${absence(id)}.`,
        )
    const terms = this.home.chapters.flatMap((chapter) => chapter.terms)
    for (const link of links.filter(({ kind }) => kind === 'term')) {
      const term = terms.find((placed) => placed.term.id === link.id)?.term
      if (!term || (term.lesson && taught.includes(term.lesson))) continue
      const fault = term.lesson
        ? `is defined by \`${term.lesson}\`, which ${absence(term.lesson)}`
        : 'has no `//| lesson:` in its glossary, so no lesson on the path defines it'
      findings.report(link, `This lesson is on the path. The term \`${term.id}\` ${fault}.`)
    }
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
