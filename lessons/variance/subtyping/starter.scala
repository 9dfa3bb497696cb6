def restringingCost(instrument: Violin): Int = instrument.strings * 5

def borrowViolin(): Instrument = new Violin

println(restringingCost(new Guitar))
println(borrowViolin().bow)
