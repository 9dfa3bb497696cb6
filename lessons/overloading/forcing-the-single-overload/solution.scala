import office.Printer
import scala.language.reflectiveCalls

def post(printer: Printer, address: String, letter: Any): Unit = {
  printer.label[String](address)
  (printer: { def print(page: Any): Unit }).print(letter)
}
