import office.Printer

def post(printer: Printer, address: String, letter: Any): Unit = {
  printer.label(address)
  printer.print(letter)
}
