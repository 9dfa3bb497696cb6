import type * as z from 'zod'
import { Refusal } from '../shared/refusal'
import type { Operation, OperationGroup } from './operation'
import { appOperations } from './operations/app'
import { assignmentOperations } from './operations/assignments'
import { compilerOperations } from './operations/compilers'
import { crashOperations } from './operations/crashes'
import { drillOperations } from './operations/drills'
import { fixOperations } from './operations/fixes'
import { labOperations } from './operations/lab'
import { lessonOperations } from './operations/lessons'
import { memberOperations } from './operations/membership'
import { teachingOperations } from './operations/teaching'
import { writingOperations } from './operations/writing'
import { playgroundOperations } from './operations/playground'
import { packOperations } from './operations/packs'
import { practiceOperations } from './operations/practice'
import { preferenceOperations } from './operations/preferences'
import { profileOperations } from './operations/profiles'
import { progressOperations } from './operations/progress'
import { projectOperations } from './operations/projects'
import { questionOperations } from './operations/questions'
import { searchOperations } from './operations/search'
import { reviewOperations } from './operations/reviews'
import { reportOperations } from './operations/reports'
import type { Services } from './services'
import type { Api, OperationName } from './types'

const operations: OperationGroup<OperationName> = {
  ...appOperations,
  ...assignmentOperations,
  ...compilerOperations,
  ...crashOperations,
  ...drillOperations,
  ...fixOperations,
  ...labOperations,
  ...lessonOperations,
  ...playgroundOperations,
  ...packOperations,
  ...practiceOperations,
  ...preferenceOperations,
  ...profileOperations,
  ...progressOperations,
  ...projectOperations,
  ...questionOperations,
  ...reportOperations,
  ...searchOperations,
  ...reviewOperations,
  ...memberOperations,
  ...teachingOperations,
  ...writingOperations,
}

export function createApi(services: Services): Api {
  return {
    async call(name, input, options = {}) {
      if (!Object.hasOwn(operations, name))
        throw new Refusal('not-found', `There is no operation "${name}".`)
      const operation: Operation<typeof name> = operations[name]
      const parsed = operation.input.safeParse(input)
      if (!parsed.success)
        throw new Refusal('bad-input', `Bad input for "${name}": ${describe(parsed.error)}.`)
      const own = options.profile === undefined ? services : services.forProfile(options.profile)
      return operation.handle(parsed.data, own, options)
    },
    onEvent: (listener) => services.onEvent(listener),
  }
}

function describe({ issues }: z.ZodError): string {
  return issues.map(({ path, message }) => `${path.join('.') || 'input'}: ${message}`).join('; ')
}
