trait Fragile
trait Chilled

class Vase extends Fragile
class Cheese extends Chilled
class Eggs extends Fragile with Chilled
class Brick
