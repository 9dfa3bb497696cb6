import path from 'node:path'
import { scalaVersions, type ScalaVersion, type SourceFile } from '../../typechecker/snippet'
import type { Entry } from '../lesson'
import type { Findings } from '../problems'
import { closest, versionsNamed } from '../syntax/versions'
import { namesIn, readOrReport, topOf } from './files'

type Role = 'answer' | 'given'

interface Variant extends SourceFile {
  file: string
  versions: readonly ScalaVersion[]
}

/** Where a further exercise's files lie, and whose files it may use. */
interface Further {
  folder: string
  lesson: Sources
  /** In a project. */
  stepBefore?: Sources
}

/**
 * The Scala and Java files of a lesson, or of one of its further exercises. Remembers which were
 * asked for: the rest are stray.
 */
export class Sources {
  private readonly variants: Variant[] = []
  /** By role, and the file's name without version or extension. */
  private readonly byName = new Map<string, Variant[]>()
  private readonly used = new Set<Variant>()
  private readonly folder: string

  constructor(
    private readonly entry: Entry,
    private readonly findings: Findings,
    private readonly further?: Further,
  ) {
    const folder = (this.folder = (further ?? entry).folder)
    const others = ['exercise.md', 'given', ...(further ? [] : ['lesson.md', 'exercises'])]
    for (const name of namesIn(folder)) {
      const file = path.join(folder, name)
      if (further?.stepBefore && name.startsWith('starter.'))
        findings.report(
          topOf(file),
          'This step of a project starts from the solution of the step before, so it has no ' +
            'starter. Remove this file, and put new code in the task or in given.scala.',
        )
      else if (/^(starter|solution)\.([\d.]+\.)?scala$/.test(name)) this.add(file, 'answer')
      else if (/^given\.([\d.]+\.)?scala$/.test(name)) this.add(file, 'given')
      else if (!others.includes(name)) this.reportStray(file)
    }
    for (const name of namesIn(path.join(folder, 'given')))
      this.add(path.join(folder, 'given', name), 'given')
  }

  answer(stem: 'starter' | 'solution', scala: ScalaVersion): { file: string; text: string } {
    const before = this.further?.stepBefore
    if (before && stem === 'starter') return before.answer('solution', scala)
    const variant = this.pick('answer', stem, scala)
    const file = path.join(this.folder, `${stem}.scala`)
    if (!variant || (scala === this.entry.scala[0] && variant.file !== file))
      this.findings.report(
        topOf(variant?.file ?? file),
        `The ${stem} for the lesson's first version, ${this.entry.scala[0]}, must be ${stem}.scala.`,
      )
    return variant ?? { file, text: '' }
  }

  /** A file that a `given` directive names. */
  given(stem: string, scala: ScalaVersion): SourceFile | undefined {
    const { stepBefore, lesson } = this.further ?? {}
    return this.ownGiven(stem, scala) ?? (stepBefore ?? lesson)?.given(stem, scala)
  }

  /** The given.scala that the exercise gets without asking. */
  alwaysGiven(scala: ScalaVersion): SourceFile | undefined {
    return this.ownGiven('given', scala) ?? this.further?.stepBefore?.alwaysGiven(scala)
  }

  reportUnused(): void {
    for (const variant of this.variants)
      if (!this.used.has(variant))
        this.findings.report(topOf(variant.file), 'This file is stray: no listed version uses it.')
  }

  private ownGiven(stem: string, scala: ScalaVersion): SourceFile | undefined {
    const variant = this.pick('given', stem, scala)
    return variant && { name: variant.name, text: variant.text }
  }

  private pick(role: Role, stem: string, scala: ScalaVersion): Variant | undefined {
    const [variant] = closest(this.byName.get(`${role} ${stem}`) ?? [], scala)
    if (variant) this.used.add(variant)
    return variant
  }

  private add(file: string, role: Role): void {
    const [, stem, version, extension] =
      /^([\w-]+)(?:\.([\d.]+))?\.(scala|java)$/.exec(path.basename(file)) ?? []
    if (!stem) return this.reportStray(file)
    const versions = version ? versionsNamed(version) : scalaVersions
    const text = readOrReport(file, this.findings) ?? ''
    const variant = { file, versions, name: `${stem}.${extension}`, text }
    const key = `${role} ${stem}`
    this.variants.push(variant)
    this.byName.set(key, [...(this.byName.get(key) ?? []), variant])
  }

  private reportStray(file: string): void {
    const holder = this.further
      ? "An exercise's folder holds"
      : 'A lesson holds lesson.md, exercises/,'
    this.findings.report(
      topOf(file),
      `This file is stray. ${holder} exercise.md, starter.scala, solution.scala, ` +
        'given.scala, variants such as starter.3.scala, and Scala or Java files in given/.',
    )
  }
}
