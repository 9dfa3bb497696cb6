import type { SkillId } from '../shared/skills'
import type { DrillForm } from './form'
import { subtypingForms } from './skills/subtyping'

/** Each skill's forms are in skills/, in a file or a folder that bears its id. */
export const formsBySkill: Partial<Record<SkillId, readonly DrillForm[]>> = {
  subtyping: subtypingForms,
}
