trait Cyclist
trait Tourist
trait Reader
