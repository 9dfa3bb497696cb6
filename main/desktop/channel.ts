/** Carries the api's messages, in both directions. */
export const channel = 'tutor'

/** Carries the page's state one way, and the commands chosen in menus the other. */
export const desktopChannel = 'tutor-desktop'

/** Tells the page how each of its downloads ended. */
export const downloadChannel = 'tutor-download'

/** Carries the page's request for a dialog one way, and the chosen paths the other. */
export const choiceChannel = 'tutor-choice'
