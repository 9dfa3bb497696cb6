import type { Dependency } from '../caches/artifact'
import type { Missing } from '../class-path-types'

/** `from` names the place that asks for it, in words for the user. */
export interface Requested<Value> {
  value: Value
  from: string
}

/** As a build writes it: `suffix` says which Scala version is still to be added to the name. */
export interface WrittenDependency extends Dependency {
  suffix: 'none' | 'binary' | 'full'
  isPlugin?: boolean
}

/** What the readers of a build have found. In each list, earlier items have priority. */
export class BuildNeeds {
  readonly scala: Requested<string>[] = []
  /** Each is a list of words, where an option's value may be a word of its own. */
  readonly options: Requested<string[]>[] = []
  readonly dependencies: Requested<WrittenDependency>[] = []
  /** These and `files` are absolute paths that exist. */
  readonly jars: Requested<string>[] = []
  readonly files: string[] = []
  readonly notes: string[] = []
  readonly missing: Missing[] = []
  readonly readFrom: string[] = []
  mainClass?: string
}
