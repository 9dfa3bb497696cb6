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

/** A lesson's Scala and Java files. Remembers which were asked for: the rest are stray. */
export class Sources {
  private readonly variants: Variant[] = []
  /** By role, and the file's name without version or extension. */
  private readonly byName = new Map<string, Variant[]>()
  private readonly used = new Set<Variant>()

  constructor(
    private readonly entry: Entry,
    private readonly findings: Findings,
  ) {
    const { folder } = entry
    for (const name of namesIn(folder)) {
      const file = path.join(folder, name)
      if (/^(starter|solution)\.([\d.]+\.)?scala$/.test(name)) this.add(file, 'answer')
      else if (/^given\.([\d.]+\.)?scala$/.test(name)) this.add(file, 'given')
      else if (!['lesson.md', 'exercise.md', 'given'].includes(name)) this.reportStray(file)
    }
    for (const name of namesIn(path.join(folder, 'given')))
      this.add(path.join(folder, 'given', name), 'given')
  }

  answer(stem: 'starter' | 'solution', scala: ScalaVersion): { file: string; text: string } {
    const variant = this.pick('answer', stem, scala)
    const file = path.join(this.entry.folder, `${stem}.scala`)
    if (!variant || (scala === this.entry.scala[0] && variant.file !== file))
      this.findings.report(
        topOf(variant?.file ?? file),
        `The ${stem} for the lesson's first version, ${this.entry.scala[0]}, must be ${stem}.scala.`,
      )
    return variant ?? { file, text: '' }
  }

  given(stem: string, scala: ScalaVersion): SourceFile | undefined {
    const variant = this.pick('given', stem, scala)
    return variant && { name: variant.name, text: variant.text }
  }

  reportUnused(): void {
    for (const variant of this.variants)
      if (!this.used.has(variant))
        this.findings.report(topOf(variant.file), 'This file is stray: no listed version uses it.')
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
    this.findings.report(
      topOf(file),
      'This file is stray. A lesson holds lesson.md, exercise.md, starter.scala, solution.scala, ' +
        'given.scala, variants such as starter.3.scala, and Scala or Java files in given/.',
    )
  }
}
