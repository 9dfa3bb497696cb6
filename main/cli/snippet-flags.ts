import path from 'node:path'
import type { Command } from 'commander'
import type { ScalaVersion, Setting } from '../typechecker/snippet'
import { collect, jsonOption, scalaOption, type JsonFlag } from './command'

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
  return command
    .addOption(scalaOption('the compiler to use (default: as `//> using scala` asks, or else 3)'))
    .option('--option <flag>', 'a compiler flag, as in --option=-Xlint; may be repeated', collect)
    .option('--library <name>', 'a bundled library, such as cats; may be repeated', collect)
    .option('--jar <path>', 'a jar or a folder of classes; may be repeated', collect)
    .addOption(jsonOption())
}

export function choicesIn({ scala, option, library, jar }: SnippetFlags): Partial<Setting> {
  return {
    scala,
    options: option,
    libraries: library,
    jars: jar?.map((each) => path.resolve(each)),
  }
}
