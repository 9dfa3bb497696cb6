import { archiveFlags } from './jvm'
import { RunnerProcess, type Program, type RunOptions, type RunResult } from './runner'
import type { ScalaVersion } from './snippet'
import { javaCommand, type Toolchain } from './toolchain'

/** Gives each program a JVM of its own, and lets one start while the program is being compiled. */
export class Runners {
  private readonly spares = new Map<ScalaVersion, RunnerProcess>()
  private readonly busy = new Set<RunnerProcess>()

  constructor(private readonly toolchain: Toolchain) {}

  prepare(scala: ScalaVersion): RunnerProcess {
    let spare = this.spares.get(scala)
    if (!spare?.alive) {
      const { standardLibrary, archives } = this.toolchain.compilers[scala]
      spare = new RunnerProcess(
        javaCommand(this.toolchain),
        [this.toolchain.runner, ...standardLibrary],
        archiveFlags(archives?.runner),
      )
      this.spares.set(scala, spare)
    }
    return spare
  }

  async run(scala: ScalaVersion, program: Program, options: RunOptions): Promise<RunResult> {
    const runner = this.prepare(scala)
    this.spares.delete(scala)
    this.busy.add(runner)
    try {
      return await runner.run(program, options)
    } finally {
      this.busy.delete(runner)
    }
  }

  async stop(): Promise<void> {
    const all = [...this.spares.values(), ...this.busy]
    this.spares.clear()
    await Promise.all(all.map((runner) => runner.kill()))
  }
}
