import * as z from 'zod'
import { searchCourse } from '../../course/search'
import type { OperationGroup } from '../operation'

export const searchOperations: OperationGroup<'search'> = {
  search: {
    input: z.object({ query: z.string() }),
    handle: ({ query }, { course }) => searchCourse(course, query),
  },
}
