def restringingCost(instrument: Stringed): Int = instrument.strings * 5

def borrowViolin(): Violin = new Violin

println(restringingCost(new Guitar))
println(borrowViolin().bow)
