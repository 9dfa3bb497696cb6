import type { Base, Built, Work } from '../base'
import type { Builder } from '../builder'
import type { NoVerdict, ProjectPlan } from '../protocol'
import type { SourceFile } from '../snippet'
import { digest, type OutlinedFile } from './dependencies'
import type { ProjectMemory } from './memory'

/** The requests that one check of a project makes of its compiler. */
export class ProjectRuns {
  /** A hash of the compiler, its options and its class path. */
  readonly setting: string

  constructor(
    private readonly builder: Builder,
    readonly base: Base,
    private readonly files: SourceFile[],
    readonly work: Work,
  ) {
    this.setting = digest(base.scala, base.options, base.plugins, base.jars)
  }

  /** `mayHaveMacros`: their classes must be on the disk before their callers are compiled. */
  async compile(plan: ProjectPlan, mayHaveMacros = false): Promise<Built | NoVerdict> {
    if (!mayHaveMacros) return this.send(this.files, plan)
    const { folders } = this.builder
    const outputFolder = folders.write({})
    try {
      return await this.send(this.files, { ...plan, outputFolder })
    } finally {
      folders.remove([outputFolder])
    }
  }

  /** Parses the files whose outlines are not remembered. */
  async outlined(memory: ProjectMemory): Promise<OutlinedFile[] | NoVerdict> {
    const files = this.files.map((file) => {
      const stamp = digest(this.setting, file.text)
      return { ...file, stamp, outline: memory.outlineOf(file.name, stamp) }
    })
    const unknown = files.filter(({ outline }) => !outline)
    if (unknown.length > 0) {
      const built = await this.send(unknown, { subjects: [], outlineOnly: true })
      if (built.outcome !== 'compiled') return built
      for (const file of unknown) {
        const outline = built.outlines[file.name]
        if (!outline)
          return { outcome: 'crashed', reason: `The compiler did not parse ${file.name}.` }
        // A script stands in a package that no other file can name.
        file.outline =
          built.layouts[file.name]?.kind === 'file'
            ? outline
            : { ...outline, packages: [], defines: [], actsUnnamed: false }
        memory.addOutline(file.name, file.stamp, file.outline)
      }
    }
    return files.flatMap(({ name, text, outline }) => (outline ? [{ name, text, outline }] : []))
  }

  private send(files: SourceFile[], project: ProjectPlan): Promise<Built | NoVerdict> {
    const sources = files.map(({ name, text }) => ({
      name,
      text,
      mayBeProgram: false,
      asFile: !name.endsWith('.sc'),
      imports: [],
    }))
    return this.builder.compile(this.base, () => sources, { ...this.work, project })
  }
}
