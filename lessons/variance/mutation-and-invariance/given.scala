class Message(val text: String)
class Alert(text: String) extends Message(text)
class FireAlert extends Alert("Fire!")
