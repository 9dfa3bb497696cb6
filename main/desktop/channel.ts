/** Carries the api's messages, in both directions. */
export const channel = 'tutor'

/** Carries the page's state one way, and the commands chosen in menus the other. */
export const desktopChannel = 'tutor-desktop'
