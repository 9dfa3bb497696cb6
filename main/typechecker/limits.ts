export const limits = {
  /** Of a snippet and its given code together, in UTF-16 units. */
  codeLength: 500_000,
  /** Of one jar or class folder. */
  jarBytes: 500_000_000,
  /** In one class folder. */
  classFiles: 50_000,
  projectFiles: 500,
  /** Of all a project's files together, in UTF-16 units. */
  projectLength: 2_000_000,
  /** Of brackets within brackets. */
  nesting: 200,
  compilerHeapMb: 512,
  /** The part of that heap for new objects. */
  youngHeapMb: 24,
  /** This is processor time, so that a busy machine does not cause a timeout. */
  compileProcessorMs: 20_000,
  /** For a compiler that waits without working, as a sleeping macro does. */
  compileWallMs: 120_000,
  /** How long a cancelled compilation may hold up the next one. */
  abandonedCompileMs: 3_000,
  /** Added to that if the JVM has only just started. */
  startMs: 10_000,
  /** How long a compiler is kept without work. */
  idleCompilerMs: 600_000,
  /** How long a JVM waits for a program that did not compile after all. */
  idleRunnerMs: 30_000,
  /** From the program's first statement. */
  runMs: 10_000,
  runHeapMb: 128,
  /** In UTF-16 units. */
  outputLength: 100_000,
  /** Of a value beside its line, in code points. */
  valueLength: 120,
  /** For the `toString`s of all values, after the program's end. The runner gives up sooner. */
  valuesMs: 40_000,
}

export type CompilerLimits = Pick<
  typeof limits,
  'compilerHeapMb' | 'youngHeapMb' | 'compileProcessorMs' | 'compileWallMs' | 'abandonedCompileMs'
>

/** For the compilers of projects. They suit the largest, and a heap grows only with need. */
export const projectLimits: CompilerLimits = {
  compilerHeapMb: 2048,
  youngHeapMb: 64,
  compileProcessorMs: 300_000,
  compileWallMs: 900_000,
  abandonedCompileMs: 15_000,
}
