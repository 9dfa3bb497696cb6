/** A file that the user chose, or is offered. */
export interface UserFile {
  name: string
  base64: string
}
