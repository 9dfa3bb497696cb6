import { writeFileSync } from 'node:fs'
import path from 'node:path'
import { readFiles, type ClassFolders } from './class-folders'
import { describeSpawnError, startJvm } from './jvm'
import type { CompiledFiles, NoVerdict } from './protocol'
import { refused } from './refusals'
import type { SourceFile } from './snippet'

export async function compileJava(
  java: string,
  sources: SourceFile[],
  classpath: string[],
  folders: ClassFolders,
): Promise<{ files: CompiledFiles } | NoVerdict> {
  const input = folders.write(
    Object.fromEntries(
      sources.map(({ name, text }) => [name, Buffer.from(text).toString('base64')]),
    ),
  )
  const output = folders.write({})
  const javac = [
    '-m',
    'jdk.compiler/com.sun.tools.javac.Main',
    '-proc:none',
    '-encoding',
    'UTF-8',
    '-source',
    '17',
    '-target',
    '17',
    '-nowarn',
  ]
  const paths = [
    '-cp',
    classpath.join(path.delimiter),
    '-d',
    output,
    ...sources.map(({ name }) => path.join(input, name)),
  ]
  // In a file, the paths keep the letters that Java's launcher would lose on Windows.
  const quoted = paths.map((word) => `"${word.replace(/["\\]/g, '\\$&')}"`)
  writeFileSync(path.join(input, 'paths'), quoted.join('\n'))
  const jvm = startJvm(java, [], ['.'], [...javac, '@paths'], { folder: input })
  let errorOutput = ''
  jvm.stdout.resume()
  jvm.stderr.setEncoding('utf8').on('data', (text: string) => (errorOutput += text))
  const status = await new Promise<number | null | Error>((resolve) =>
    jvm.on('error', resolve).on('close', resolve),
  )
  const files = status === 0 ? readFiles(output) : {}
  folders.remove([input, output])

  if (status instanceof Error)
    return { outcome: 'crashed', reason: describeSpawnError(java, status) }
  if (status !== 0) {
    return refused(
      'bad-given-code',
      `The given Java code does not compile:\n${errorOutput.replaceAll(input + path.sep, '').trim()}`,
    )
  }
  if (Object.keys(files).every((name) => name.includes('/'))) return { files }
  return refused(
    'bad-given-code',
    'Given Java code needs a package clause, or a snippet cannot see it.',
  )
}
