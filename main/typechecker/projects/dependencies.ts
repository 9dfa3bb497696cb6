// Which files an edit can affect. A file sees another only by naming something that the other defines
// at the top level, or through the signatures of a file that it sees.
import { createHash } from 'node:crypto'
import type { FileOutline } from '../protocol'
import type { SourceFile } from '../snippet'

export interface OutlinedFile extends SourceFile {
  outline: FileOutline
}

/** Hashes of all that a file's result depends on. A result is valid while its hash is unchanged. */
export interface Stamps {
  /** For a file without errors: its text, and the signatures that it can see. */
  visible: string
  /** For a file with errors, whose messages may suggest any name: its text, and all signatures. */
  signatures: string
  /** For a result that may depend on anything. */
  everything: string
}

/** Options and plugins that let the body of a method matter to other files. */
const optionOnBodies =
  /^--?(Wall|[WY]safe-init.*|Yretain-trees|Ycheck.*|language:.*experimental.*)$/

/** Bodies also matter in a project that defines macros or uses experimental features. */
const namesOnBodies = ['quoted', 'experimental']

export function digest(...parts: unknown[]): string {
  return createHash('sha256').update(JSON.stringify(parts)).digest('base64')
}

export function mentions({ outline }: OutlinedFile, name: string): boolean {
  return outline.mentions.includes(name) || outline.mentionsInBodies.includes(name)
}

/** Whether a file's result can be known without compiling all the others to the end. */
export function canBeCheckedInParts(
  files: OutlinedFile[],
  { options, plugins }: { options: string[]; plugins: string[] },
): boolean {
  // Names that are equal, or differ only in case, clash when both are compiled.
  const defined = files.flatMap(({ outline }) => [
    ...new Set(outline.defines.map(({ owner, name }) => `${owner}.${name}`.toLowerCase())),
  ])
  return (
    plugins.length === 0 &&
    !options.some((option) => optionOnBodies.test(option)) &&
    new Set(defined).size === defined.length &&
    !files.some(
      (file) => file.outline.joinsLibrary || namesOnBodies.some((name) => mentions(file, name)),
    )
  )
}

export class Dependencies {
  private readonly definers = new Map<string, OutlinedFile[]>()
  private readonly bySignatures = new Map<OutlinedFile, OutlinedFile[]>()
  private readonly signatures = new Map<OutlinedFile, string>()
  private readonly seenByAll: OutlinedFile[]
  private readonly layout: string
  private readonly allSignatures: string

  constructor(
    private readonly files: OutlinedFile[],
    setting: string,
    private readonly everything: string,
  ) {
    for (const file of files) {
      for (const { name } of file.outline.defines)
        this.definers.set(name, [...(this.definers.get(name) ?? []), file])
      this.signatures.set(file, digest(file.name, withoutBodies(file)))
    }
    for (const file of files) this.bySignatures.set(file, this.defining(file.outline.mentions))
    this.seenByAll = files.filter(({ outline }) => outline.actsUnnamed)
    // A package is found by its name too, but no one file defines it.
    this.layout = digest(
      setting,
      [...new Set(files.flatMap(({ outline }) => outline.packages))].sort(),
    )
    this.allSignatures = digest([...this.signatures.values()])
  }

  /** The files whose signatures `file` can see, itself included. */
  visibleFrom(file: OutlinedFile): OutlinedFile[] {
    const seen = new Set([file, ...this.seenByAll, ...this.defining(file.outline.mentionsInBodies)])
    for (const each of seen) for (const next of this.bySignatures.get(each) ?? []) seen.add(next)
    return this.files.filter((each) => seen.has(each))
  }

  stampsOf(file: OutlinedFile): Stamps {
    const own = digest(this.layout, file.name, file.text)
    return {
      visible: digest(
        own,
        this.visibleFrom(file).map((each) => this.signatures.get(each)),
      ),
      signatures: digest(own, this.allSignatures),
      everything: this.everything,
    }
  }

  private defining(names: string[]): OutlinedFile[] {
    return [...new Set(names.flatMap((name) => this.definers.get(name) ?? []))]
  }
}

function withoutBodies({ text, outline: { bodies } }: OutlinedFile): string[] {
  const starts = [0, ...bodies.map(({ to }) => to)]
  return starts.map((start, index) => text.slice(start, bodies[index]?.from))
}
