package org.septum.session;

import java.util.List;
import java.util.Optional;
import org.septum.complex.Cell;
import org.septum.complex.Region;
import org.septum.session.text.Edits;
import org.septum.session.text.ModelText;

/**
 * Something that can be selected. Parts, materials and sets go by name, so that they outlast edits.
 */
public sealed interface Item {
  /** An entry of a section of the model file: {@code parts}, {@code materials} or {@code sets}. */
  record Named(String section, String name) implements Item {
    public static Named part(String name) {
      return new Named("parts", name);
    }

    public static Named material(String name) {
      return new Named("materials", name);
    }

    public static Named set(String name) {
      return new Named("sets", name);
    }

    public boolean isPart() {
      return section.equals("parts");
    }

    public boolean isMaterial() {
      return section.equals("materials");
    }

    public boolean isSet() {
      return section.equals("sets");
    }

    /** Where a text has it; absent if it comes from an included file. */
    public Optional<List<Object>> path(ModelText text) {
      List<Object> path = List.of(section, isPart() ? Edits.partNames(text).indexOf(name) : name);
      return text.find(path).map(node -> path);
    }
  }

  /** A region, face, edge or vertex. */
  record Picked(Cell cell) implements Item {}

  /** The contact between two regions. */
  record Touch(Region first, Region second) implements Item {}
}
