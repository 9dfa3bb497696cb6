/** The advice for an import that leads nowhere. */
export const onlyBundledLibraries =
  'Check its spelling. If it is from a library: the tutor has only the standard library and the few that the playground lists under Options and libraries.'
