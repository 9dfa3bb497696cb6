import { archiveFlags } from './jvm'
import { limits } from './limits'
import { RunnerProcess, type Program, type RunOptions, type RunResult } from './runner'
import type { ScalaVersion } from './snippet'
import { javaCommand, type Toolchain } from './toolchain'

/** Gives each program a JVM of its own, and lets one start while the program is being compiled. */
export class Runners {
  private readonly spares = new Map<string, RunnerProcess>()
  private readonly busy = new Set<RunnerProcess>()
  private release?: NodeJS.Timeout
  private closed = false

  constructor(private readonly toolchain: Toolchain) {}

  prepare(scala: ScalaVersion, folder?: string): void {
    // A JVM started now would wait for ever, and keep this process alive.
    if (this.closed) return
    this.spareFor(scala, folder)
    clearTimeout(this.release)
    this.release = setTimeout(() => void this.releaseSpares(), limits.idleRunnerMs)
  }

  private spareFor(scala: ScalaVersion, folder?: string): RunnerProcess {
    let spare = this.spares.get(keyOf(scala, folder))
    if (!spare?.alive) {
      const { standardLibrary, archives } = this.toolchain.compilers[scala]
      spare = new RunnerProcess(
        javaCommand(this.toolchain),
        [this.toolchain.runner, ...standardLibrary],
        archiveFlags(archives?.runner),
        folder,
      )
      this.spares.set(keyOf(scala, folder), spare)
    }
    return spare
  }

  async run(scala: ScalaVersion, program: Program, options: RunOptions): Promise<RunResult> {
    if (this.closed) return { steps: [], ended: false, stoppedBy: 'user', complaints: '' }
    const runner = this.spareFor(scala, program.folder)
    this.spares.delete(keyOf(scala, program.folder))
    this.busy.add(runner)
    try {
      return await runner.run(program, options)
    } finally {
      this.busy.delete(runner)
    }
  }

  async close(): Promise<void> {
    this.closed = true
    clearTimeout(this.release)
    await Promise.all([this.releaseSpares(), ...[...this.busy].map((runner) => runner.kill())])
  }

  private async releaseSpares(): Promise<void> {
    const spares = [...this.spares.values()]
    this.spares.clear()
    await Promise.all(spares.map((runner) => runner.kill()))
  }
}

function keyOf(scala: ScalaVersion, folder = ''): string {
  return `${scala} ${folder}`
}
