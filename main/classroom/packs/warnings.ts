import type { Pack } from './types'

const holdsCode =
  'A pack holds Scala code, which runs with your own permissions. Some of it runs as soon as a lesson ' +
  'opens. Install it only if you trust whoever gave it to you.'

export function warningsAbout(pack: Pack, replaces: Pack | undefined): string[] {
  if (!replaces) return [holdsCode]
  const warnings = [holdsCode]
  if (pack.version.localeCompare(replaces.version, 'en', { numeric: true }) < 0)
    warnings.push(`Version ${pack.version} is older than the installed ${replaces.version}.`)
  if (replaces.author !== pack.author)
    warnings.push(
      `The installed pack names ${replaces.author || 'no author'}, and this one ` +
        `${pack.author || 'no author'}. They may be two packs with the same id.`,
    )
  const dropped = replaces.lessons.filter(({ id }) => !pack.lessons.some((one) => one.id === id))
  if (dropped.length > 0)
    warnings.push(
      `These lessons will be removed, though learners' work on them stays in their profiles: ` +
        `${dropped.map(({ id }) => id).join(', ')}.`,
    )
  return warnings
}
