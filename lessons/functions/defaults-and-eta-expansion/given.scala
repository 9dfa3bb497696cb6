object Printing {
  def cost(centsPerPage: Int)(pages: Int, copies: Int = 1): Int = centsPerPage * pages * copies
}
