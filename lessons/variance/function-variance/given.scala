class Mail(val address: String)
class Letter(address: String) extends Mail(address)
class Parcel(address: String, val kilos: Int) extends Mail(address)

class Label(val text: String)
class Sticker(text: String) extends Label(text)
