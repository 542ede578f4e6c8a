package wpcn.internal.io.results;

import java.io.IOException;
import java.util.List;
import us.hebi.matlab.mat.format.Mat5;
import us.hebi.matlab.mat.format.Mat5Serializable;
import us.hebi.matlab.mat.format.Mat5WriteUtil;
import us.hebi.matlab.mat.types.AbstractArray;
import us.hebi.matlab.mat.types.MatlabType;
import us.hebi.matlab.mat.types.Sink;

/** A MAT array whose content goes straight to the file; the library's own arrays hold theirs. */
final class StreamedArray extends AbstractArray
    implements Mat5Serializable, Mat5Serializable.Mat5Attributes {
  private final MatlabType type;
  private final boolean complex;
  private final int contentBytes;
  private final Step<Sink> content;

  StreamedArray(
      MatlabType type, boolean complex, List<Integer> shape, int contentBytes, Step<Sink> content) {
    super(shape.stream().mapToInt(length -> length).toArray());
    this.type = type;
    this.complex = complex;
    this.contentBytes = contentBytes;
    this.content = content;
  }

  @Override
  public int getMat5Size(String name) {
    return Mat5.MATRIX_TAG_SIZE + Mat5WriteUtil.computeArrayHeaderSize(name, this) + contentBytes;
  }

  @Override
  public void writeMat5(String name, boolean global, Sink sink) throws IOException {
    Mat5WriteUtil.writeMatrixTag(name, this, sink);
    Mat5WriteUtil.writeArrayHeader(name, global, this, sink);
    content.accept(sink);
  }

  @Override
  public MatlabType getType() {
    return type;
  }

  @Override
  public boolean isComplex() {
    return complex;
  }

  @Override
  public boolean isLogical() {
    return false;
  }

  @Override
  public int getNzMax() {
    return 0;
  }

  @Override
  public void close() {
    // The content belongs to its column.
  }

  @Override
  protected int subHashCode() {
    return contentBytes;
  }

  @Override
  protected boolean subEqualsGuaranteedSameClass(Object other) {
    return false;
  }
}
