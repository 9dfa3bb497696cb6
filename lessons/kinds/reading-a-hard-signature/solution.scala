import scala.reflect.ClassTag
import slick.jdbc.H2Profile.api._
import slick.lifted.MappedProjection

def lossless[Cols, Mine: ClassTag, Raw](
    columns: Cols,
    read: Raw => Mine,
    write: Mine => Raw
)(implicit shape: Shape[_ <: FlatShapeLevel, Cols, Raw, _]): MappedProjection[Mine] =
  columns.<>(read, (value: Mine) => Some(write(value)))
