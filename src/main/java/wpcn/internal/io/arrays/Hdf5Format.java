package wpcn.internal.io.arrays;

import io.jhdf.HdfFile;
import io.jhdf.Superblock;
import io.jhdf.api.Attribute;
import io.jhdf.api.Dataset;
import io.jhdf.api.Group;
import io.jhdf.api.Node;
import io.jhdf.object.datatype.Reference;
import java.io.IOException;
import java.lang.reflect.Array;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import wpcn.internal.io.InputException;
import wpcn.internal.io.arrays.Variable.Cells;
import wpcn.internal.io.arrays.Variable.Numbers;

/**
 * An HDF5 file: a MAT file of version 7.3, or what h5py writes.
 *
 * <p>HDF5 is row-major, so MATLAB stores its axes in reverse. A complex number is a pair of fields,
 * and a cell is a reference to a dataset in the group "#refs#".
 */
final class Hdf5Format implements Format {
  private static final Set<String> NUMERIC_CLASSES =
      Set.of(
          "",
          "double",
          "single",
          "int8",
          "int16",
          "int32",
          "int64",
          "uint8",
          "uint16",
          "uint32",
          "uint64",
          "canonical empty");

  /** The fields of a complex number, as MATLAB and as h5py name them. */
  private static final Map<String, String> IMAGINARY_OF = Map.of("real", "imag", "r", "i");

  private final HdfFile file;
  private final boolean matlab;
  private long bytesRead;

  Hdf5Format(Path path, boolean matlab) throws IOException {
    this.file = open(path);
    this.matlab = matlab;
  }

  /** From a file the library allocates whatever a damaged length asks for; from a map it cannot. */
  private static HdfFile open(Path path) throws IOException {
    try (FileChannel channel = FileChannel.open(path)) {
      return channel.size() > Integer.MAX_VALUE
          ? new HdfFile(path)
          : HdfFile.fromByteBuffer(channel.map(FileChannel.MapMode.READ_ONLY, 0, channel.size()));
    }
  }

  @Override
  public List<String> names() {
    Superblock superblock = file.getHdfBackingStorage().getSuperblock();
    if (superblock.getEndOfFileAddress() > file.size()) {
      throw Limits.damaged("its header promises more bytes than the file has");
    }
    return fields(file);
  }

  @Override
  public Variable read(String name, List<String> fields) {
    Node node = file.getChild(name);
    for (String field : fields) {
      if (!(node instanceof Group group)) {
        throw Refusals.noStruct(field);
      }
      if (!fields(group).contains(field)) {
        throw Refusals.noField(field, fields(group));
      }
      node = group.getChild(field);
    }
    Dataset dataset = dataset(node);
    return dataset.getDataType() instanceof Reference ? cells(dataset) : numbers(dataset);
  }

  @Override
  public void close() {
    file.close();
  }

  private Cells cells(Dataset dataset) {
    if (Limits.count(shape(dataset), Limits.MAX_CELLS) == 0) {
      return new Cells(shape(dataset), List.of());
    }
    Map<Long, Node> byAddress = new HashMap<>();
    if (file.getChildren().get("#refs#") instanceof Group referred) {
      referred.getChildren().values().stream()
          .filter(node -> !node.isLink())
          .forEach(node -> byAddress.put(node.getAddress(), node));
    }
    List<Numbers> cells = new ArrayList<>();
    for (long address : (long[]) data(dataset)) {
      Node node = byAddress.get(address);
      try {
        cells.add(cell(node == null ? file.getNodeByAddress(address) : node));
      } catch (InputException e) {
        throw Refusals.inCell(cells.size(), e);
      }
    }
    return new Cells(shape(dataset), cells);
  }

  private Numbers cell(Node node) {
    if (node.isGroup() && node.getAttribute("MATLAB_sparse") == null) {
      throw Refusals.ofClass("struct");
    }
    return numbers(dataset(node));
  }

  private Numbers numbers(Dataset dataset) {
    if (dataset.getAttribute("MATLAB_empty") != null) {
      return new Numbers(List.of(0, 0), true, i -> 0, i -> 0);
    }
    String matlabClass = matlabClass(dataset);
    if (!NUMERIC_CLASSES.contains(matlabClass) || dataset.getDataType() instanceof Reference) {
      throw Refusals.ofClass(matlabClass.isEmpty() ? "cell" : matlabClass);
    }
    List<Integer> shape = shape(dataset);
    if (Limits.count(shape, Limits.MAX_ENTRIES) == 0) {
      return new Numbers(shape, matlab, i -> 0, i -> 0);
    }
    Object data = data(dataset);
    if (!(data instanceof Map<?, ?> parts)) {
      return new Numbers(shape, matlab, entries(data), i -> 0);
    }
    for (Map.Entry<String, String> pair : IMAGINARY_OF.entrySet()) {
      Object re = parts.get(pair.getKey());
      Object im = parts.get(pair.getValue());
      if (re != null && im != null && parts.size() == 2) {
        return new Numbers(shape, matlab, entries(re), entries(im));
      }
    }
    throw new InputException("is an array of records, but must hold real or complex numbers");
  }

  /** {@return the entries in a flat array, or for records a map of flat arrays} */
  private Object data(Dataset dataset) {
    // Checked as a sum, since many cells can refer to one large dataset.
    bytesRead += dataset.getSizeInBytes();
    Limits.requireRoom(bytesRead);
    Hdf5Storage.requireSound(dataset, file.getHdfBackingStorage());
    return dataset.getDataFlat();
  }

  private String matlabClass(Dataset dataset) {
    Attribute declared = dataset.getAttribute("MATLAB_class");
    if (declared != null && declared.getSizeInBytes() > file.size()) {
      throw Limits.damaged("an attribute is larger than the file");
    }
    return declared == null ? "" : String.valueOf(declared.getData());
  }

  private static IntToDoubleFunction entries(Object flat) {
    if (flat instanceof double[] doubles) {
      return i -> doubles[i];
    }
    if (flat instanceof Number[] large) {
      return i -> large[i].doubleValue();
    }
    Class<?> type = flat.getClass().getComponentType();
    if (type == null || !type.isPrimitive() || type == boolean.class) {
      throw new InputException("must hold real or complex numbers");
    }
    return i -> Array.getDouble(flat, i);
  }

  private static Dataset dataset(Node node) {
    if (node.isLink()) {
      throw new InputException("is a link; name the dataset itself");
    }
    if (node instanceof Group group) {
      throw group.getAttribute("MATLAB_sparse") != null
          ? Refusals.sparse()
          : Refusals.struct(fields(group));
    }
    if (node instanceof Dataset dataset) {
      return dataset;
    }
    throw new InputException("is not an array");
  }

  private List<Integer> shape(Dataset dataset) {
    List<Integer> shape = new ArrayList<>(Arrays.stream(dataset.getDimensions()).boxed().toList());
    if (matlab) {
      Collections.reverse(shape);
    }
    return List.copyOf(shape);
  }

  private static List<String> fields(Group group) {
    return group.getChildren().keySet().stream().filter(name -> !name.startsWith("#")).toList();
  }
}
