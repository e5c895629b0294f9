package org.septum.formats.msh;

import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.ObjIntConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.septum.formats.text.Numerals;
import org.septum.formats.text.TextFile;
import org.septum.formats.text.Words;
import org.septum.model.surface.Soup;

/**
 * The content of a {@code .msh} of version 2.2 or 4.1, in text or binary. Of each element only the
 * corners are kept.
 */
public final class MshFile {
  private static final Numerals.Type INT = Numerals.Type.INT32;
  private static final Numerals.Type REAL = Numerals.Type.FLOAT64;

  /** A point, curve, surface or volume of the geometry that was meshed. */
  public static final class Entity {
    /** Each element's corners, as numbers of vertices. */
    public final List<int[]> elements = new ArrayList<>();

    /** The tags of the entities that bound it, where the file lists them. */
    public final IntList boundary = new IntArrayList();

    /** The tags of its physical groups. */
    public final Set<Integer> groups = new LinkedHashSet<>();

    private Entity() {}
  }

  /** The nodes. */
  public final Soup vertices = new Soup();

  private final List<SortedMap<Integer, Entity>> entities =
      Stream.<SortedMap<Integer, Entity>>generate(TreeMap::new).limit(4).toList();
  private final Map<List<Integer>, String> names = new HashMap<>();
  private final Int2IntOpenHashMap nodes = new Int2IntOpenHashMap();
  private final Words words;
  private @Nullable ByteOrder order;
  private boolean blocks;
  private Numerals.Type size = Numerals.Type.INT64;

  /** Reads a file. */
  public MshFile(Path file) {
    words = new Words(file, TextFile.narrow(TextFile.bytes(file)), false);
    nodes.defaultReturnValue(-1);
    boolean known = false;
    while (words.findWord()) {
      String section = words.keyword();
      known |= section.equals("$meshformat");
      if (!section.startsWith("$") || !(known || section.equals("$comments"))) {
        throw words.error(
            "expected "
                + (known ? "a section such as $Nodes" : "$MeshFormat")
                + ", but found '"
                + section
                + "'");
      }
      words.skipLine();
      boolean read = read(section);
      while (!words.findWord() || !words.take("$end" + section.substring(1))) {
        if (read || !words.findWord()) {
          throw words.error(
              "the section "
                  + section
                  + (words.findWord()
                      ? " holds more than it promises"
                      : " has no end; the file may be cut short"));
        }
        words.skipLine();
      }
    }
  }

  /** Those of a dimension, by tag. */
  public Map<Integer, Entity> entities(int dimension) {
    return Collections.unmodifiableMap(entities.get(dimension));
  }

  /** The names of an entity's physical groups. One without a name has its number. */
  public List<String> names(int dimension, Entity entity) {
    return entity.groups.stream()
        .map(group -> names.getOrDefault(List.of(dimension, group), String.valueOf(group)))
        .toList();
  }

  private boolean read(String section) {
    switch (section) {
      case "$meshformat" -> format();
      case "$physicalnames" -> {
        for (int left = new Numerals(words, null).count(INT, "the number of names");
            left > 0;
            left--) {
          words.findWord();
          names.put(
              List.of(words.integer("a dimension"), words.integer("a group's number")),
              words.rest().replaceAll("^\"|\"$", "").strip());
        }
      }
      case "$entities" -> within(this::readEntities);
      case "$nodes" -> counted(blocks ? (data, count) -> readNodeBlocks(data) : this::readNodes);
      case "$elements" ->
          counted(blocks ? (data, count) -> readElementBlocks(data) : this::readElements);
      case "$partitionedentities" -> throw words.error("the mesh is partitioned; save it whole");
      default -> {
        return false;
      }
    }
    return true;
  }

  private void within(Consumer<Numerals> reader) {
    Numerals data = new Numerals(words, order);
    reader.accept(data);
    data.finish();
  }

  /** In version 2 a count in text comes first, even in a binary file. */
  private void counted(ObjIntConsumer<Numerals> reader) {
    int count = blocks ? 0 : new Numerals(words, null).count(INT, "the count");
    if (!blocks) {
      words.skipLine();
    }
    within(data -> reader.accept(data, count));
  }

  private void format() {
    words.findWord();
    String version = words.keyword();
    blocks = version.equals("4.1");
    if (!blocks && !version.matches("2(\\.\\d)?")) {
      throw words.error("this is version " + version + " of the format; save it as 4.1 or 2.2");
    }
    boolean binary = words.integer("0 for text or 1 for binary") == 1;
    size = words.integer("the size of a number") == 4 ? Numerals.Type.UINT32 : size;
    words.skipLine();
    if (binary) {
      order =
          words.remaining().hasRemaining() && words.remaining().get() == 1
              ? ByteOrder.LITTLE_ENDIAN
              : ByteOrder.BIG_ENDIAN;
      within(data -> data.skip(INT, 1));
    }
  }

  private Entity entity(int dimension, int tag, Numerals data) {
    if (dimension < 0 || dimension > 3) {
      throw data.error("a dimension is from 0 to 3, not " + dimension);
    }
    return entities.get(dimension).computeIfAbsent(tag, key -> new Entity());
  }

  private void readEntities(Numerals data) {
    int[] counts =
        IntStream.range(0, 4)
            .map(dimension -> data.count(size, "the number of entities"))
            .toArray();
    for (int dimension = 0; dimension < 4; dimension++) {
      for (int i = 0; i < counts[dimension]; i++) {
        Entity entity = entity(dimension, data.integer(INT, "a tag"), data);
        data.skip(REAL, dimension == 0 ? 3 : 6);
        IntStream.range(0, data.count(size, "the number of groups"))
            .forEach(group -> entity.groups.add(Math.abs(data.integer(INT, "a group's number"))));
        IntStream.range(0, dimension == 0 ? 0 : data.count(size, "the number of sides"))
            .forEach(side -> entity.boundary.add(Math.abs(data.integer(INT, "a tag"))));
      }
    }
  }

  private void readNode(int tag, Numerals data) {
    if (nodes.put(
            tag,
            vertices.addVertex(
                data.coordinate(REAL, vertices),
                data.coordinate(REAL, vertices),
                data.coordinate(REAL, vertices)))
        >= 0) {
      throw data.error("the node " + tag + " comes twice");
    }
  }

  private void readNodes(Numerals data, int count) {
    IntStream.range(0, count).forEach(i -> readNode(data.integer(INT, "a node's number"), data));
  }

  private void readNodeBlocks(Numerals data) {
    int left = data.count(size, "the number of blocks");
    for (data.skip(size, 3); left > 0; left--) {
      int dimension = data.integer(INT, "a dimension");
      data.skip(INT, 1);
      int parameters = data.integer(INT, "0 or 1") == 0 ? 0 : dimension;
      IntList tags = new IntArrayList();
      IntStream.range(0, data.count(size, "the number of nodes"))
          .forEach(i -> tags.add(data.integer(size, "a node's number")));
      for (int tag : tags.toIntArray()) {
        readNode(tag, data);
        data.skip(REAL, parameters);
      }
    }
  }

  private int[] corners(ElementType type, Numerals.Type stored, Numerals data) {
    int[] corners = new int[type.corners()];
    for (int i = 0; i < corners.length; i++) {
      int tag = data.integer(stored, "a node's number");
      corners[i] = nodes.get(tag);
      if (corners[i] < 0) {
        throw data.error("there is no node " + tag);
      }
    }
    data.skip(stored, type.nodes() - type.corners());
    return corners;
  }

  private void readElementBlocks(Numerals data) {
    int left = data.count(size, "the number of blocks");
    for (data.skip(size, 3); left > 0; left--) {
      data.skip(INT, 1);
      int tag = data.integer(INT, "a tag");
      ElementType type = ElementType.of(data.integer(INT, "an element type"), data);
      for (int count = data.count(size, "the number of elements"); count > 0; count--) {
        data.skip(size, 1);
        entity(type.dimension(), tag, data).elements.add(corners(type, size, data));
      }
    }
  }

  /**
   * Version 2 lists an element once for each group that it is in, and may give many groups one
   * entity.
   */
  private void readElements(Numerals data, int count) {
    Map<List<Object>, Map<List<Integer>, Set<Integer>>> groupsOf = new LinkedHashMap<>();
    for (int done = 0; done < count; ) {
      data.skip(INT, order == null ? 1 : 0);
      ElementType type = ElementType.of(data.integer(INT, "an element type"), data);
      int run = order == null ? 1 : Math.max(1, data.count(INT, "the number of elements"));
      int tagCount = data.count(INT, "the number of tags");
      for (done += run; run > 0; run--) {
        data.skip(INT, order == null ? 0 : 1);
        int group = tagCount > 0 ? data.integer(INT, "a tag") : 0;
        int tag = tagCount > 1 ? data.integer(INT, "a tag") : 0;
        data.skip(INT, tagCount - 2);
        groupsOf
            .computeIfAbsent(List.of(type.dimension(), tag), key -> new LinkedHashMap<>())
            .computeIfAbsent(IntList.of(corners(type, INT, data)), key -> new TreeSet<>())
            .addAll(group == 0 ? List.of() : List.of(group));
      }
    }
    groupsOf.forEach(
        (key, elements) -> {
          Map<Set<Integer>, Entity> parts = new HashMap<>();
          elements.forEach(
              (corners, groups) ->
                  parts
                      .computeIfAbsent(
                          groups,
                          unused -> {
                            Entity entity =
                                entity(
                                    (Integer) key.get(0),
                                    entities.get((Integer) key.get(0)).size() + 1,
                                    data);
                            entity.groups.addAll(groups);
                            return entity;
                          })
                      .elements
                      .add(corners.stream().mapToInt(Integer::intValue).toArray()));
        });
  }
}
