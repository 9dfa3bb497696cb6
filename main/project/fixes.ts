import type { ProvedFixes } from '../prove/fix'
import { proveFixes, type FixRequest } from '../prove/fixes'
import type { Project } from '../typechecker/snippet'
import type { Typechecker } from '../typechecker/typechecker'
import { snippetIn } from './check'

/** Finds the changes to one file that mend its diagnostics. The keys are those of `checkProject`. */
export function proveProjectFixes(
  typechecker: Pick<Typechecker, 'check' | 'checkProject'>,
  project: Project,
  name: string,
  request: FixRequest = {},
): Promise<ProvedFixes> {
  return proveFixes(typechecker, snippetIn(project, name), request)
}
