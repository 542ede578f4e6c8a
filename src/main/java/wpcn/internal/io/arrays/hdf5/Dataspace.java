package wpcn.internal.io.arrays.hdf5;

import java.util.ArrayList;
import java.util.List;
import wpcn.internal.io.InputException;
import wpcn.internal.io.arrays.tree.Refusals;

/** The shape of a dataset or an attribute, and the shape that it may grow to. */
record Dataspace(List<Long> shape, List<Long> maxShape) {
  private static final int NULL_SPACE = 2;

  /** {@return whether there is no shape, and so no value} */
  static boolean isEmpty(Hdf5Block message) {
    Hdf5Block start = message.fromStart();
    return start.u8() == 2 && start.skip(2).u8() == NULL_SPACE;
  }

  static Dataspace read(Hdf5Block message) {
    if (isEmpty(message)) {
      throw new InputException("is an empty dataset with no shape");
    }
    int version = message.version("shape", 1, 2);
    int rank = message.u8();
    boolean hasMaximum = (message.u8() & 1) != 0;
    message.skip(version == 1 ? 5 : 1);
    List<Long> shape = new ArrayList<>();
    List<Long> maxShape = new ArrayList<>();
    for (int axis = 0; axis < rank; axis++) {
      shape.add(message.length());
    }
    for (long length : shape) {
      long most = hasMaximum ? message.length() : length;
      if (Long.compareUnsigned(length, most) > 0) {
        throw Refusals.damaged("an axis is longer than its own maximum");
      }
      maxShape.add(most);
    }
    return new Dataspace(shape, maxShape);
  }
}
