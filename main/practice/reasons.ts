// Questions that ask why. A reason is made of claims, and the compiler decides each of them.
import type { DrillCompiler, Partition } from './compiler'

export interface Claim {
  code: string
  compiles: boolean
}

export interface Reason {
  text: string
  /** The reason is right if the compiler agrees with all of these. */
  claims: Claim[]
}

export async function partitionReasons<T extends Reason>(
  compiler: DrillCompiler,
  definitions: string,
  reasons: T[],
): Promise<Partition<T>> {
  const codes = new Set(reasons.flatMap(({ claims }) => claims.map(({ code }) => code)))
  const { accepted } = await compiler.partition(definitions, [...codes], String)
  const isRight = ({ claims }: T): boolean =>
    claims.every(({ code, compiles }) => accepted.includes(code) === compiles)
  return { accepted: reasons.filter(isRight), rejected: reasons.filter((each) => !isRight(each)) }
}
