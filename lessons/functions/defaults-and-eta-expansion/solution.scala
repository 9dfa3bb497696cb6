class Shop(centsPerPage: Int) {
  def apply(pages: Int, copies: Int = 1): Int = Printing.cost(centsPerPage)(pages, copies)
}

def shop(centsPerPage: Int): Shop = new Shop(centsPerPage)

val library = shop(5)
println(library(20))
println(library(20, copies = 3))
