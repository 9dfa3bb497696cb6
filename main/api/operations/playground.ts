import * as z from 'zod'
import { readChosenText } from '../../files/text'
import { keptSnippet } from '../../progress/format'
import type { Profile } from '../../progress/profile'
import { dropSnippet, keepSnippet, type ConflictCopy } from '../../progress/snippets'
import { settingOfScript } from '../../project/script'
import { scalaVersion, userFile, type OperationGroup } from '../operation'
import type { PlaygroundOperations } from '../playground-types'

const id = z.string().regex(/^[\da-z][\w-]{0,63}$/i)

export const playgroundOperations: OperationGroup<keyof PlaygroundOperations> = {
  keepSnippet: {
    input: z.object({
      id,
      snippet: keptSnippet.omit({ at: true }),
      replaces: z.string().optional(),
    }),
    async handle({ id, snippet, replaces }, services) {
      const profile = await services.profile()
      return announceCopy(profile, profile.update(keepSnippet(id, snippet, replaces)))
    },
  },

  dropSnippet: {
    input: z.object({ id: z.string(), replaces: z.string().optional() }),
    async handle({ id, replaces }, services) {
      const profile = await services.profile()
      return announceCopy(profile, profile.update(dropSnippet(id, replaces)))
    },
  },

  readSource: {
    input: z.object({ file: userFile }),
    handle: ({ file }) => readChosenText(file),
  },

  followDirectives: {
    input: z.object({ code: z.string(), scala: scalaVersion }),
    handle({ code, scala }, { toolchain }) {
      const source = { name: '', text: code }
      const { setting, notes, unmet } = settingOfScript(source, undefined, { scala }, toolchain)
      const { options = [], libraries = [], jars = [] } = setting
      return { options, libraries, jars, notes, unmet }
    },
  },

  libraries: {
    input: z.object({}),
    handle: (_input, { toolchain }) =>
      Object.entries(toolchain.libraries).map(([name, versions]) => ({
        name,
        releases: Object.fromEntries(
          Object.entries(versions).map(([scala, { id }]) => [scala, id.split(':').at(-1)]),
        ),
      })),
  },
}

function announceCopy(
  profile: Profile,
  conflictCopy: ConflictCopy | undefined,
): ConflictCopy | null {
  if (!conflictCopy) return null
  const { name } = conflictCopy.snippet
  profile.tell(
    `A snippet was edited in two places. The earlier text is kept as “${name}”. ` +
      'Other tabs list it once they are reloaded.',
  )
  return conflictCopy
}
