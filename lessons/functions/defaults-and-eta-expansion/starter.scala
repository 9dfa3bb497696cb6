def shop(centsPerPage: Int): (Int, Int) => Int =
  Printing.cost(centsPerPage)

val library = shop(5)
println(library(20))
println(library(20, copies = 3))
