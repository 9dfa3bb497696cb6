import { scalaVersions, type ScalaVersion } from '../../typechecker/snippet'
import type { Findings, Where } from '../problems'

/** Reads a list such as `2.13, 3`, where `2` stands for both versions of Scala 2. */
export function parseVersions(text: string, at: Where, findings: Findings): ScalaVersion[] {
  return text
    .trim()
    .split(/[\s,]+/)
    .flatMap((name) => {
      const versions = versionsNamed(name)
      if (versions.length === 0)
        findings.report(
          at,
          `\`${name}\` is not a Scala version: write 2.12, 2.13, 3, or 2 for both.`,
        )
      return versions
    })
}

export function versionsNamed(name: string): ScalaVersion[] {
  return scalaVersions.filter((version) => version === name || version.startsWith(`${name}.`))
}

/** The variants that apply to `scala` and to the fewest other versions. */
export function closest<T extends { versions: readonly ScalaVersion[] }>(
  variants: readonly T[],
  scala: ScalaVersion,
): T[] {
  const fitting = variants.filter(({ versions }) => versions.includes(scala))
  const fewest = Math.min(...fitting.map(({ versions }) => versions.length))
  return fitting.filter(({ versions }) => versions.length === fewest)
}

export function perVersion<T>(make: (scala: ScalaVersion) => T): Record<ScalaVersion, T> {
  return { '2.12': make('2.12'), '2.13': make('2.13'), '3': make('3') }
}
