import { withoutShebang } from '../../shared/directives'
import type { Base, Built, Work } from '../base'
import type { Builder } from '../builder'
import type { NoVerdict, ProjectPlan } from '../protocol'
import type { SourceFile } from '../snippet'
import { isScriptFile } from '../source-kinds'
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
    this.setting = digest(base.scala, base.options, base.plugins, base.jars, base.folders)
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
        // The package that holds the scripts has another name in each run.
        const defines = outline.defines.map(({ name }) => ({ owner: '', name }))
        const isWrapped = built.layouts[file.name]?.kind !== 'file'
        file.outline = isWrapped ? { ...outline, packages: [], defines } : outline
        memory.addOutline(file.name, file.stamp, file.outline)
      }
    }
    return files.flatMap(({ name, text, outline }) => (outline ? [{ name, text, outline }] : []))
  }

  /** As in Scala CLI, other scripts find what `tools.sc` defines in the object `tools`. */
  private objectOf({ name }: SourceFile): string | undefined {
    const own = /(?:^|\/)(\p{L}[\p{L}\p{N}_]*)\.sc$/u.exec(name)?.[1]
    const namesakes = this.files.filter((each) => `/${each.name}`.endsWith(`/${own}.sc`))
    return namesakes.length === 1 ? own : undefined
  }

  private send(files: SourceFile[], project: ProjectPlan): Promise<Built | NoVerdict> {
    const sources = files.map((file) =>
      isScriptFile(file)
        ? {
            name: file.name,
            text: withoutShebang(file.text),
            wrapper: this.objectOf(file),
            mayBeProgram: false,
            inObject: true,
            imports: this.base.worksheets,
          }
        : { name: file.name, text: file.text, mayBeProgram: false, asFile: true, imports: [] },
    )
    return this.builder.compile(this.base, () => sources, { ...this.work, project })
  }
}
