package org.septum.formats;

import java.util.List;
import java.util.Optional;
import org.septum.complex.Region;
import org.septum.model.Assembly;
import org.septum.model.Material;
import org.septum.model.Model;
import org.septum.model.Part;

/** The colours of regions. */
public final class Palette {
  private static final List<String> COLORS =
      List.of(
          "#8fb8de", "#f2b880", "#9fd0a4", "#e39a9a", "#bfa8dc", "#e6d683", "#86cfcb", "#c9ab94",
          "#e5a9cf", "#b4bcc2", "#c3d47f", "#7f9fd1");

  private Palette() {}

  /** As {@code #rrggbb}: its material's own, or one for its material, its last part, or itself. */
  public static String color(Assembly assembly, Region region) {
    Model model = assembly.model();
    Optional<Material> material = assembly.material(region);
    List<Part> parts = assembly.parts(region);
    int index =
        material
            .map(model.materials()::indexOf)
            .orElseGet(
                () ->
                    model.materials().size()
                        + (parts.isEmpty()
                            ? model.parts().size() + assembly.id(region)
                            : assembly.position(parts.get(parts.size() - 1))));
    return material.map(Material::color).orElse(color(index));
  }

  /** A material's own colour, or one by its place in the model. */
  public static String color(Model model, Material material) {
    return material.color() != null ? material.color() : color(model.materials().indexOf(material));
  }

  /** One of a cycle of colours that are easy to tell apart. */
  public static String color(int index) {
    return COLORS.get(index % COLORS.size());
  }
}
