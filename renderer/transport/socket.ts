import type { ApiMessage } from '../../main/api/messages'
import type { Receiver, Send } from './client'

const lostConnection =
  'The connection to the tutor is lost, so nothing is checked or saved. ' +
  'Start the tutor again, and open the address that it prints.'
const connectionBack =
  'The connection to the tutor is back. What you changed meanwhile may not have been saved.'

/**
 * One WebSocket carries every call, because a browser allows a page only six HTTP connections.
 * If it closes, the next message opens another.
 */
export function socketChannel(address: string, receiver: Receiver): Send {
  let socket: WebSocket | undefined
  let waiting: string[] = []
  let wasLost = false
  const tell = (message: string): void =>
    receiver.receive({ kind: 'event', event: { kind: 'notice', about: 'connection', message } })

  function open(): WebSocket {
    const opening = new WebSocket(address)
    let opened = false
    opening.onopen = () => {
      opened = true
      if (wasLost) tell(connectionBack)
      for (const text of waiting.splice(0)) opening.send(text)
    }
    opening.onmessage = ({ data }) => receiver.receive(JSON.parse(String(data)) as ApiMessage)
    opening.onclose = () => {
      socket = undefined
      waiting = []
      wasLost = true
      receiver.lost(lostConnection)
      if (opened) tell(lostConnection)
    }
    return opening
  }

  socket = open()
  return (message) => {
    socket ??= open()
    const text = JSON.stringify(message)
    if (socket.readyState === WebSocket.OPEN) socket.send(text)
    else waiting.push(text)
  }
}
