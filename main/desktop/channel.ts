/** Carries the api's messages, in both directions. */
export const channel = 'tutor'

/** Carries the page's state one way, and the commands chosen in menus the other. */
export const desktopChannel = 'tutor-desktop'

/** Tells the page how each of its downloads ended. */
export const downloadChannel = 'tutor-download'
