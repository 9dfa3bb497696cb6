import path from 'node:path'
import type { Command } from 'commander'
import type { Choices } from '../project/class-path-settling'
import type { ScalaVersion, Snippet } from '../typechecker/snippet'
import { jsonOption, scalaOption, type JsonFlag } from './command'

export interface SnippetFlags extends JsonFlag {
  /** Without it, the code's `//> using scala` line chooses, or else it is 3. */
  scala?: ScalaVersion
  option?: string[]
  library?: string[]
  jar?: string[]
}

/** The arguments of a command that hands files to a compiler. */
export function withSnippetArguments(command: Command): Command {
  return withSnippetOptions(command.argument('<file...>', 'worksheets or ordinary Scala files'))
}

export function withSnippetOptions(command: Command): Command {
  const collect = (value: string, earlier: string[] = []): string[] => [...earlier, value]
  return command
    .addOption(scalaOption('the compiler to use (default: as `//> using scala` asks, or else 3)'))
    .option('--option <flag>', 'a compiler flag, as in --option=-Xlint; may be repeated', collect)
    .option('--library <name>', 'a bundled library, such as cats; may be repeated', collect)
    .option('--jar <path>', 'a jar or a folder of classes; may be repeated', collect)
    .addOption(jsonOption())
}

export function choicesIn({ scala, option, library, jar }: SnippetFlags): Choices {
  return {
    scala,
    options: option,
    libraries: library,
    jars: jar?.map((each) => path.resolve(each)),
  }
}

/** For code that comes from no file. A file is read with `readSnippet`. */
export function snippetOf(code: string, flags: SnippetFlags): Snippet {
  const { scala = '3', option, library, jar } = flags
  return {
    code,
    scala,
    options: option,
    libraries: library,
    jars: jar?.map((it) => path.resolve(it)),
  }
}
