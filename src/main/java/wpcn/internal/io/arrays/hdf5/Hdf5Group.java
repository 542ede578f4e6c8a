package wpcn.internal.io.arrays.hdf5;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;
import wpcn.internal.io.InputException;
import wpcn.internal.io.arrays.tree.Refusals;
import wpcn.internal.io.text.Names;

/** A group's members by name. Links within the file are followed; no other file is opened. */
final class Hdf5Group {
  /** As in the HDF5 library. */
  private static final int MAX_SOFT_LINKS = 16;

  private static final int HARD = 0;
  private static final int SOFT = 1;
  private static final int CACHED_SOFT_LINK = 2;

  private static final int HAS_ORDER = 0x04;
  private static final int HAS_TYPE = 0x08;
  private static final int HAS_CHARSET = 0x10;

  private final ObjectHeader header;
  private final Hdf5File file;
  private final Map<String, Target> members = new TreeMap<>();

  /** An address for a hard link, a path for a soft one, and a file's name for any other. */
  private record Target(int type, long address, String path) {}

  Hdf5Group(ObjectHeader header) {
    this.header = header;
    file = header.file();
    Hdf5Block table = header.find(ObjectHeader.SYMBOL_TABLE);
    if (table != null) {
      addSymbolTable(table.address(), table.address());
    } else {
      header.all(ObjectHeader.LINK).forEach(this::addLink);
      addLinksInHeap(header.get(ObjectHeader.LINK_INFO));
    }
  }

  List<String> names() {
    return List.copyOf(members.keySet());
  }

  /** Adds the name of each member under its address. */
  void addNamesTo(Map<Long, String> byAddress) {
    members.forEach((name, target) -> byAddress.putIfAbsent(target.address(), name));
  }

  /** {@return the first member that is not a link to elsewhere, or null if there is none} */
  @Nullable ObjectHeader firstMember() {
    return members.entrySet().stream()
        .filter(entry -> entry.getValue().type() == HARD && !entry.getKey().startsWith("#"))
        .findFirst()
        .map(entry -> member(entry.getKey()))
        .orElse(null);
  }

  ObjectHeader member(String name) {
    return member(name, new AtomicInteger());
  }

  private ObjectHeader member(String name, AtomicInteger softLinks) {
    Target target = members.get(name);
    if (target == null) {
      throw Refusals.damaged("a group lacks its member " + Names.quote(name));
    }
    return switch (target.type()) {
      case HARD -> ObjectHeader.read(file, target.address());
      case SOFT -> follow(target.path(), softLinks);
      default ->
          throw new InputException(
              "is a link to another file, " + Names.quote(target.path()) + "; give that file");
    };
  }

  private ObjectHeader follow(String path, AtomicInteger softLinks) {
    if (softLinks.incrementAndGet() > MAX_SOFT_LINKS) {
      throw new InputException("is a link that leads through more than 16 others, or in a circle");
    }
    ObjectHeader at = path.startsWith("/") ? ObjectHeader.read(file, file.root()) : header;
    for (String step : path.split("/", -1)) {
      if (!step.isEmpty() && !step.equals(".")) {
        Hdf5Group group = at.isGroup() ? new Hdf5Group(at) : null;
        if (group == null || !group.members.containsKey(step)) {
          throw new InputException("is a link to " + Names.quote(path) + ", which does not exist");
        }
        at = group.member(step, softLinks);
      }
    }
    return at;
  }

  private void addSymbolTable(long tree, long heapAddress) {
    Hdf5Block heap = file.block(heapAddress, 8L + 2L * file.lengthBytes() + file.addressBytes());
    long heapBytes = heap.signature("HEAP").skip(4).length();
    Hdf5Block texts = file.block(heap.skip(file.lengthBytes()).address(), heapBytes);
    BTreeV1.walk(file, tree, file.lengthBytes(), (key, node) -> addSymbols(node, texts));
  }

  private void addSymbols(long node, Hdf5Block texts) {
    long count = file.block(node, 8).signature("SNOD").skip(2).u16();
    int entryBytes = file.lengthBytes() + file.addressBytes() + 24;
    Hdf5Block entries = file.block(node + 8, count * entryBytes);
    while (entries.remaining() > 0) {
      Hdf5Block entry = entries.take(entryBytes);
      String name = texts.fromStart().skip(entry.length()).text();
      long address = entry.address();
      add(
          name,
          entry.u32() == CACHED_SOFT_LINK
              ? new Target(SOFT, address, texts.fromStart().skip(entry.skip(4).u32()).text())
              : new Target(HARD, address, ""));
    }
  }

  private void addLinksInHeap(Hdf5Block info) {
    info.version("group", 0, 0);
    long heapAddress = info.skip((info.u8() & 1) != 0 ? 8 : 0).address();
    if (heapAddress != Hdf5File.UNDEFINED) {
      FractalHeap heap = new FractalHeap(file, heapAddress);
      BTreeV2.walk(file, info.address(), entry -> addLink(heap.object(entry.skip(4))));
    }
  }

  private void addLink(@Nullable Hdf5Block link) {
    if (link == null) {
      return;
    }
    link.version("link", 1, 1);
    int flags = link.u8();
    int type = (flags & HAS_TYPE) != 0 ? link.u8() : HARD;
    link.skip((flags & HAS_ORDER) != 0 ? 8 : 0).skip((flags & HAS_CHARSET) != 0 ? 1 : 0);
    String name = link.take(link.unsigned(1 << (flags & 3))).text();
    if (type == HARD) {
      add(name, new Target(HARD, link.address(), ""));
    } else {
      Hdf5Block value = link.take(link.u16());
      value.skip(type == SOFT ? 0 : Math.min(1, value.remaining()));
      add(name, new Target(type, Hdf5File.UNDEFINED, value.text()));
    }
  }

  private void add(String name, Target target) {
    if (members.put(name, target) != null) {
      throw Refusals.damaged("a group has two members named " + Names.quote(name));
    }
  }
}
