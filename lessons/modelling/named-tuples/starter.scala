def split(bill: Int, people: Int): (Int, Int) =
  (bill / people, bill % people)

def receipt(share: (Int, Int)): String =
  s"${share._2} each, ${share._1} left"

println(receipt(split(100, 3)))
