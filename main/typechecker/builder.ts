import { existsSync } from 'node:fs'
import path from 'node:path'
import type { Base, Built, Layer, Work } from './base'
import type { ClassFolders } from './class-folders'
import type { Compiler } from './compiler'
import { isError } from './diagnostics'
import { GivenCode, type KeepLayer } from './given'
import { JarCopies } from './jar-copies'
import { ProjectMemory } from './projects/memory'
import type { BridgeReply, UnwrappedSource, NoVerdict, WorksheetImport } from './protocol'
import { BoundedCache } from './bounded-cache'
import type { ScalaVersion, Setting, SourceFile } from './snippet'
import type { Toolchain } from './toolchain'
import { newPackageName, wrapperName } from './wrapper-names'

const mostRemembered = 64

/** Compiles sources against a base, and makes bases from libraries and given code. */
export class Builder {
  private readonly bases = new BoundedCache<Promise<Base | NoVerdict>>(
    mostRemembered,
    (pending) => {
      void pending.then(
        (base) => 'folders' in base && this.folders.remove(base.folders),
        () => {},
      )
    },
  )
  /** Only a stage's last folder is removed, since the others belong to its base. */
  private readonly stages = new BoundedCache<{ built: Built; next: Base }>(
    mostRemembered,
    ({ next }) => this.folders.remove(next.folders.slice(-1)),
  )

  readonly projectMemory = new ProjectMemory()
  private readonly given: GivenCode
  private readonly copies: JarCopies

  constructor(
    readonly toolchain: Toolchain,
    private readonly compilers: Record<ScalaVersion, Pick<Compiler, 'compile'>>,
    readonly folders: ClassFolders,
    keep: KeepLayer = (_upToIt, _below, compile) => compile(),
    private readonly projectCompilers = compilers,
  ) {
    this.given = new GivenCode(this, folders, keep)
    this.copies = new JarCopies(toolchain, folders)
  }

  /** `sources` is given the worksheet that each index will become, so that one can import another. */
  async compile(
    base: Base,
    sources: (
      worksheetAt: (index: number) => WorksheetImport,
    ) => (UnwrappedSource & { wrapper?: string })[],
    work: Work,
  ): Promise<Built | NoVerdict> {
    const packageName = newPackageName()
    const worksheetAt = (index: number): WorksheetImport => ({
      packageName,
      wrapper: wrapperName(base.worksheets.length + index),
      hiding: [],
    })
    const named = sources(worksheetAt).map((source, index) => ({
      ...source,
      wrapper: source.wrapper ?? worksheetAt(index).wrapper,
    }))
    const { topics = [], typeOnly = false, emit = false } = work
    const classpath = [
      ...this.toolchain.compilers[base.scala].standardLibrary,
      ...base.jars,
      ...base.folders,
    ]
    const request = {
      options: base.options,
      plugins: base.plugins,
      classpath,
      packageName,
      sources: named,
      topics,
      typeOnly,
      emit,
      trace: work.trace,
      values: work.values,
      firstKey: work.firstKey,
      askedAt: work.askedAt,
      project: work.project,
    }
    const compilers = work.project ? this.projectCompilers : this.compilers
    const reply: BridgeReply = await compilers[base.scala].compile(
      request,
      work.urgent,
      work.signal,
    )
    if (reply.outcome !== 'compiled') return reply
    const names = (reply.facts.definitions ?? [])
      .filter(({ topLevel }) => topLevel)
      .map(({ name }) => name)
    const worksheets = named.flatMap(({ name }, index) =>
      ['top-level', 'object'].includes(reply.layouts[name]?.kind ?? '')
        ? [{ ...worksheetAt(index), names: index === 0 ? names : [] }]
        : [],
    )
    return { ...reply, worksheets }
  }

  /**
   * Compiles code that a later stage needs, and gives the base for that stage. The result is cached by
   * `files`, so the base stays the same and its compiler stays warm while the learner types below.
   */
  async compileStage(
    base: Base,
    files: SourceFile[],
    sources: Parameters<Builder['compile']>[1],
    work: Work,
  ): Promise<{ built: Built | NoVerdict; next: Base }> {
    const key = JSON.stringify([
      base.scala,
      base.options,
      base.plugins,
      base.jars,
      base.folders,
      files.map(({ name, text }) => [name, text]),
      work.topics,
      work.askedAt,
    ])
    let stage = this.stages.get(key)
    if (!stage?.next.folders.every((folder) => existsSync(folder))) {
      const built = await this.compile(base, sources, {
        ...work,
        typeOnly: false,
        emit: true,
      })
      if (built.outcome !== 'compiled' || built.diagnostics.some(isError))
        return { built, next: base }
      stage = { built, next: this.extend(base, built) }
    }
    // A stage with a failed topic gets a key that nobody asks for, so that its folder is still
    // removed later.
    const isComplete = stage.built.failedTopics.length === 0
    this.stages.set(isComplete ? key : stage.next.folders.join(), stage)
    return stage
  }

  extend(base: Base, { files, worksheets }: Layer): Base {
    return {
      ...base,
      folders: [...base.folders, this.folders.write(files)],
      files: { ...base.files, ...files },
      worksheets: [...base.worksheets, ...worksheets],
    }
  }

  /** Returns the same base for the same given code, so that the warm compiler can be reused. */
  async baseOf(setting: Setting): Promise<Base | NoVerdict> {
    const { scala, options = [], libraries = [], given = [] } = setting
    const copies = this.copies.of(setting.jars ?? [])
    if ('outcome' in copies) return copies
    const bundled = libraries.flatMap((name) => this.toolchain.libraries[name]?.[scala] ?? [])
    const jarsOf = (plugins: boolean): string[] => {
      const all = bundled
        .filter(({ plugin = false }) => plugin === plugins)
        .flatMap(({ jars }) => jars)
      // Two libraries may each bring the same jar.
      return [...new Map(all.map((jar) => [path.basename(jar), jar])).values()]
    }
    const bare: Base = {
      scala,
      options: [],
      plugins: jarsOf(true),
      jars: [...copies, ...jarsOf(false)],
      folders: [],
      files: {},
      worksheets: [],
    }
    if (given.length === 0) return { ...bare, options }

    const key = JSON.stringify([scala, libraries, copies, given])
    const pending = this.bases.get(key) ?? this.given.addTo(bare, setting)
    this.bases.set(key, pending)
    const base = await pending.catch((error: unknown) => {
      this.bases.delete(key)
      throw error
    })
    if ('outcome' in base || !base.folders.every((folder) => existsSync(folder))) {
      this.bases.delete(key)
      return 'outcome' in base ? base : this.baseOf(setting)
    }
    return { ...base, options }
  }
}
