/** Members that 2.12's library lacks, each with a value that has it from 2.13 on. A test compiles them all. */
export const newerMembers: ReadonlyMap<string, string> = new Map(
  Object.entries({
    '""': 'toIntOption toLongOption toDoubleOption toFloatOption toBooleanOption',
    'List(1)':
      'maxOption minOption maxByOption minByOption groupMap groupMapReduce distinctBy partitionMap findLast tapEach sizeIs lengthIs appended appendedAll prepended prependedAll',
    'Map(1 -> 1)': 'removed removedAll updatedWith',
  }).flatMap(([value, names]) => names.split(' ').map((name) => [name, value] as const)),
)
