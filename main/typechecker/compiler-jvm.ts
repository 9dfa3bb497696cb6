import type { ChildProcessWithoutNullStreams } from 'node:child_process'
import path from 'node:path'
import { archiveFlags, startJvm } from './jvm'
import { limits, type CompilerLimits } from './limits'
import type { CompilerFiles } from './toolchain'

export function startCompilerJvm(
  java: string,
  files: CompilerFiles,
  own: CompilerLimits = limits,
): ChildProcessWithoutNullStreams {
  const main = ['tutor.Bridge', String(own.compileProcessorMs)]
  const { classpath, folder } = placeCompiler(files)
  return startJvm(java, compilerFlags(files, own), classpath, main, { folder })
}

/**
 * A class-data archive names its jars by the paths that it was made with. So an installed compiler
 * starts among its jars, and names them without their folder.
 */
export function placeCompiler({ jars, bridge, sideBySide }: CompilerFiles): {
  classpath: string[]
  folder?: string
} {
  const classpath = [...jars, bridge]
  if (!sideBySide) return { classpath }
  return { classpath: classpath.map((jar) => path.basename(jar)), folder: path.dirname(bridge) }
}

export function compilerFlags(
  { archives, version }: CompilerFiles,
  own: CompilerLimits = limits,
): string[] {
  return [
    ...archiveFlags(archives?.compiler),
    `-Xmx${own.compilerHeapMb}m`,
    // A check's garbage dies young. The old generation grows with need, and shrinks again.
    `-Xms${own.youngHeapMb + 40}m`,
    `-Xmn${own.youngHeapMb}m`,
    '-XX:MinHeapFreeRatio=25',
    '-XX:MaxHeapFreeRatio=45',
    '-XX:-ShrinkHeapInSteps',
    // On Linux, a heap that fills for the first time then costs far fewer page faults.
    '-XX:+UseTransparentHugePages',
    // Much of a compiler is called only a few times in a check, and would long stay interpreted.
    '-XX:CompileThresholdScaling=0.25',
    // Scala 3 is as quick with this as with the usual 35, and its compiled code is smaller.
    ...(version.startsWith('3') ? ['-XX:C1MaxInlineSize=20'] : []),
    // On Linux, the C library would keep the 30 MB that the JIT has used and freed.
    '-XX:TrimNativeHeapInterval=5000',
    // An idle JVM would wake five times a second.
    '-XX:GuaranteedSafepointInterval=60000',
    '-XX:AsyncDeflationInterval=60000',
    '-Xss4m',
    '-XX:+ExitOnOutOfMemoryError',
  ]
}
