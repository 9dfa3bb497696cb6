import { proveProjectFixes } from '../../project/fixes'
import { proveFixes } from '../../prove/fixes'
import { editedCode, projectOf } from '../edited-code'
import type { OperationGroup } from '../operation'

export const fixOperations: OperationGroup<'fixes'> = {
  fixes: {
    input: editedCode,
    handle({ snippet, inProject }, services, { signal, onFix }) {
      const { typechecker } = services
      if (!inProject) return proveFixes(typechecker, snippet, { signal, onFix })
      const project = projectOf({ snippet, inProject }, services)
      return proveProjectFixes(typechecker, project, inProject.name, { signal, onFix })
    },
  },
}
