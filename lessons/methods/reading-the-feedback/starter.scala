def price(buns: Int): Int = buns * 0.75

def label(name: String): String = name.toUppercase

println(price("4"))
