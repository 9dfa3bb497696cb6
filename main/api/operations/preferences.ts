import { prefer } from '../../shared/progress/changes'
import { preferences } from '../../progress/format'
import type { OperationGroup } from '../operation'

export const preferenceOperations: OperationGroup<'prefer'> = {
  prefer: {
    input: preferences.strict(),
    async handle(changed, services) {
      const profile = await services.profile()
      profile.update(prefer(changed))
      return null
    },
  },
}
