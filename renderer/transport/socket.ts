import type { ApiMessage } from '../../main/api/messages'
import type { Receiver, Send } from './client'

const lostConnection =
  'The connection to the tutor is lost, so nothing is checked or saved. ' +
  'Start the tutor again, and open the address that it prints.'

/**
 * One WebSocket carries every call, because a browser allows a page only six HTTP connections.
 * If it closes, the next message opens another.
 */
export function socketChannel(address: string, receiver: Receiver): Send {
  let socket: WebSocket | undefined
  let waiting: string[] = []

  function open(): WebSocket {
    const opening = new WebSocket(address)
    let opened = false
    opening.onopen = () => {
      opened = true
      for (const text of waiting.splice(0)) opening.send(text)
    }
    opening.onmessage = ({ data }) => receiver.receive(JSON.parse(String(data)) as ApiMessage)
    opening.onclose = () => {
      socket = undefined
      waiting = []
      receiver.lost(lostConnection)
      if (opened)
        receiver.receive({ kind: 'event', event: { kind: 'notice', message: lostConnection } })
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
