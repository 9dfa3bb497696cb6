import { randomUUID } from 'node:crypto'
import * as z from 'zod'
import { maxNameLength } from '../shared/limits'
import { Refusal } from '../shared/refusal'

/** Whose work a profile or an export holds. */
export interface Identity {
  /** Random. It survives renaming, export and import. */
  id: string
  /** Absent until the learner gives one. */
  name?: string
  /** The name before a number was added to tell it from a namesake's. Exports carry this one. */
  ownName?: string
  /** The ids of profiles that were merged into this one: the same person, begun elsewhere. */
  aliases?: string[]
}

const id = z.string().min(1).max(100)

export const identity = z.looseObject({
  id,
  name: z.string().max(maxNameLength).optional(),
  ownName: z.string().max(maxNameLength).optional(),
  aliases: z.array(id).optional(),
})

export function newIdentity(): Identity {
  return { id: randomUUID() }
}

export function idsOf({ id, aliases = [] }: Identity): string[] {
  return [id, ...aliases]
}

/** Compares only ids, because two people may have the same name. */
export function isSameLearner(one: Identity, other: Identity): boolean {
  const known = new Set(idsOf(one))
  return idsOf(other).some((each) => known.has(each))
}

/** Puts a name on one line. Any characters are allowed, but at least one must be visible. */
export function cleanName(typed: string): string {
  const name = typed
    .normalize()
    .replace(/[\s\p{Cc}]+/gu, ' ')
    .trim()
  if (!/[^\s\p{Default_Ignorable_Code_Point}]/u.test(name))
    throw new Refusal('name-needed', 'Type a name.')
  if (name.length > maxNameLength)
    throw new Refusal(
      'too-long',
      `The name is too long (the limit is ${maxNameLength} characters).`,
    )
  return name
}

export function isSameName(one: string | undefined, other: string | undefined): boolean {
  return one !== undefined && one.normalize().toLowerCase() === other?.normalize().toLowerCase()
}

export function withoutNumber(name: string): string {
  return name.replace(/ \(\d+\)$/, '')
}

/** The wanted name, with a number added if it is taken. */
export function freeName(
  wanted: string,
  taken: (string | undefined)[],
): { name: string; ownName?: string } {
  let name = wanted
  for (let number = 2; taken.some((each) => isSameName(each, name)); number++)
    name = `${wanted.slice(0, maxNameLength - 10)} (${number})`
  return name === wanted ? { name } : { name, ownName: wanted }
}

/** An earlier release keeps `ownName` when it renames a profile, so it counts only while it fits. */
export function ownNameOf(name: string, ownName: string | undefined): string {
  const stem = withoutNumber(name)
  return stem !== name && ownName?.slice(0, maxNameLength - 10) === stem ? ownName : name
}
