/** The one IPC channel, in both directions. */
export const channel = 'tutor'
