// A lesson's given code, compiled in layers: all of its Java, then each Scala file on those before.
import type { Base, Layer, LayerBuilder, Worksheet } from './base'
import type { ClassFolders } from './class-folders'
import { isError, toDiagnostics } from './diagnostics'
import { compileJava } from './javac'
import type { NoVerdict } from './protocol'
import { refused } from './refusals'
import type { Setting, SourceFile } from './snippet'
import { isJavaFile } from './source-kinds'
import { javaCommand } from './toolchain'

/** Returns the cached classes if these sources were already compiled, or else compiles them. */
export type KeepLayer = (
  upToIt: Setting,
  below: Worksheet[],
  compile: () => Promise<Layer | NoVerdict>,
) => Promise<Layer | NoVerdict>

export class GivenCode {
  constructor(
    private readonly builder: LayerBuilder,
    private readonly folders: ClassFolders,
    private readonly keep: KeepLayer,
  ) {}

  /** Like a library, it is compiled without the snippet's options. */
  async addTo(
    bare: Base,
    { scala, libraries, jars, given = [] }: Setting,
  ): Promise<Base | NoVerdict> {
    const java = given.filter(isJavaFile)
    const scalaFiles = given.filter((file) => !java.includes(file))
    const steps = scalaFiles.map((file, index) => ({
      given: [...java, ...scalaFiles.slice(0, index + 1)],
      compile: (base: Base) => this.compileScala(base, file),
    }))
    if (java.length > 0)
      steps.unshift({ given: java, compile: (base) => this.compileJava(base, java) })

    let base = bare
    for (const { given, compile } of steps) {
      const layer = await this.keep({ scala, libraries, jars, given }, base.worksheets, () =>
        compile(base),
      )
      if ('outcome' in layer) {
        // No base will refer to the earlier layers, so nothing else would remove their folders.
        this.folders.remove(base.folders.slice(bare.folders.length))
        return layer
      }
      base = this.builder.extend(base, layer)
    }
    return base
  }

  private async compileJava(base: Base, java: SourceFile[]): Promise<Layer | NoVerdict> {
    const { toolchain } = this.builder
    const classpath = [...toolchain.compilers[base.scala].standardLibrary, ...base.jars]
    const compiled = await compileJava(javaCommand(toolchain), java, classpath, this.folders)
    return 'outcome' in compiled ? compiled : { files: compiled.files, worksheets: [] }
  }

  private async compileScala(base: Base, { name, text }: SourceFile): Promise<Layer | NoVerdict> {
    // Its name differs from the snippet's, so that its stack frames are not shown as the learner's.
    const source = {
      name: `given-${name}`,
      text,
      mayBeProgram: false,
      inObject: true,
      imports: base.worksheets,
    }
    const built = await this.builder.compile(base, () => [source], {
      topics: ['definitions'],
      emit: true,
      urgent: true,
    })
    if (built.outcome !== 'compiled') return built
    const [error] = toDiagnostics(built.diagnostics.filter(isError), source.name, text)
    if (error)
      return refused(
        'bad-given-code',
        `The given code does not compile. ${name}, line ${error.line}: ${error.message}`,
      )
    // Without its names, an answer that redefines one of them would go unseen.
    const [failed] = built.failedTopics
    if (failed)
      return {
        outcome: 'crashed',
        reason: `The given code could not be examined: ${failed.reason}`,
      }
    return {
      files: built.files,
      worksheets: built.worksheets.map((worksheet) => ({ ...worksheet, given: true })),
    }
  }
}
