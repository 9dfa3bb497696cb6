def split(bill: Int, people: Int): (each: Int, rest: Int) =
  (each = bill / people, rest = bill % people)

def receipt(share: (each: Int, rest: Int)): String =
  s"${share.each} each, ${share.rest} left"

println(receipt(split(100, 3)))
