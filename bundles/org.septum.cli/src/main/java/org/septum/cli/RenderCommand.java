package org.septum.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.joml.Vector3d;
import org.jspecify.annotations.Nullable;
import org.septum.complex.Cell;
import org.septum.formats.Outputs;
import org.septum.geometry.Vector;
import org.septum.mesh.TetMesh;
import org.septum.model.Assembly;
import org.septum.model.CellSet;
import org.septum.model.Material;
import org.septum.model.MeshSettings;
import org.septum.model.Model;
import org.septum.model.Part;
import org.septum.model.diagnostic.ModelException;
import org.septum.model.diagnostic.Place;
import org.septum.model.diagnostic.Spelling;
import org.septum.model.spi.Registry;
import org.septum.view.Camera;
import org.septum.view.Colouring;
import org.septum.view.Cut;
import org.septum.view.Look;
import org.septum.view.MeshScene;
import org.septum.view.Renderer;
import org.septum.view.Scene;
import org.septum.view.Shot;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    name = "render",
    sortOptions = false,
    abbreviateSynopsis = true,
    description = "Draw the model or its mesh as PNG.",
    footer = {
      "",
      "Without a display it starts Xvfb.",
      "",
      "Examples:",
      "  septum render examples/bolted-flange.yaml --cut 0,0,0,0,-1,0 -o flange.png",
      "  septum render examples/frame.yaml --explode 0.4 --color region -o frame.png",
      "  septum render examples/reinforced-beam.yaml --mesh --color quality -o mesh.png"
    })
final class RenderCommand extends ModelCommand {
  private static final String SIDES = "iso|front|back|left|right|top|bottom";

  @Option(
      names = {"-o", "--output"},
      required = true,
      paramLabel = "FILE.png",
      description = "The picture.")
  Path file = Path.of("");

  @Option(
      names = "--view",
      paramLabel = "SIDE|X,Y,Z",
      description =
          "iso, front, back, left, right, top or bottom, or the direction toward the eye.")
  String view = "iso";

  @Option(names = "--perspective", description = "In place of a parallel projection.")
  boolean perspective;

  @Option(
      names = "--color",
      paramLabel = "BY",
      description = "material (the default), region, part, or with --mesh quality.")
  String colouring = "material";

  @Option(
      names = "--cut",
      paramLabel = "X,Y,Z,NX,NY,NZ",
      description = "Take away what this normal points into from this point.")
  @Nullable String cut;

  @Option(
      names = "--explode",
      paramLabel = "F",
      description = "Move each region out by this share of its distance from the middle.")
  double explosion;

  @Option(
      names = "--hide",
      paramLabel = "NAME",
      description = "A part or a material to leave out. May be repeated.")
  List<String> hidden = new ArrayList<>();

  @Option(
      names = "--ghost",
      paramLabel = "NAME",
      description = "One to make transparent. May be repeated.")
  List<String> ghosts = new ArrayList<>();

  @Option(names = "--mark", paramLabel = "SET", description = "A set to show. May be repeated.")
  List<String> marks = new ArrayList<>();

  @Option(names = "--mesh", description = "Draw the mesh, cut along whole elements.")
  boolean meshes;

  @Option(names = "--size", paramLabel = "H", description = "The mesh's target edge length.")
  @Nullable Double size;

  @Option(
      names = "--pixels",
      paramLabel = "WxH",
      description = "The picture's size (default: 1200x900).")
  String pixels = "1200x900";

  @Option(names = "--dark", description = "On a dark background.")
  boolean dark;

  @Override
  boolean needsDisplay() {
    return true;
  }

  @Override
  List<Path> plannedFiles(Registry registry) {
    if (!Registry.extension(file).equals("png")) {
      throw new ModelException(Place.of(file, 0), "a picture is written as .png");
    }
    if (!pixels.matches("[1-9]\\d{0,3}x[1-9]\\d{0,3}")
        || Math.max(side(0), side(1)) > Renderer.LARGEST) {
      throw new ModelException(
          "--pixels is as 1200x900, with at most " + Renderer.LARGEST + " a side");
    }
    if (!(explosion >= 0 && explosion <= 100)) {
      throw new ModelException("--explode is from 0 to 100");
    }
    if (size != null && !(size > 0 && Double.isFinite(size))) {
      throw new ModelException("--size must be positive");
    }
    if (!meshes && (size != null || colouring.equals("quality"))) {
      throw new ModelException("--size and '--color quality' need --mesh");
    }
    camera();
    look();
    return List.of(file);
  }

  private int side(int axis) {
    return Integer.parseInt(pixels.split("x", -1)[axis]);
  }

  private static Vector3d doubles(Vector vector) {
    return new Vector3d(vector.approximate(0), vector.approximate(1), vector.approximate(2));
  }

  private Camera camera() {
    Camera camera = Camera.INITIAL.withPerspective(perspective);
    if (!view.contains(",")) {
      return camera.from(choice("view", view, Camera.Side.values()));
    }
    Vector direction = vectors("--view", view, "X,Y,Z").get(0);
    if (direction.isZero()) {
      throw new ModelException("--view is " + SIDES + ", or a direction that is not zero");
    }
    return camera.from(doubles(direction));
  }

  private static <T extends Enum<T>> T choice(String kind, String word, T[] values) {
    List<String> words =
        Arrays.stream(values).map(value -> value.name().toLowerCase(Locale.ROOT)).toList();
    if (!words.contains(word)) {
      throw new ModelException(Spelling.unknown(kind, word, words));
    }
    return values[words.indexOf(word)];
  }

  private Look look() {
    Look look =
        Look.DEFAULT
            .withDark(dark)
            .withExplosion(explosion)
            .withColouring(choice("colouring", colouring, Colouring.values()));
    if (cut == null) {
      return look;
    }
    List<Vector> plane = vectors("--cut", cut, "X,Y,Z,NX,NY,NZ");
    return look.withCut(
        ModelException.at(
            Place.NOWHERE, () -> new Cut(doubles(plane.get(0)), doubles(plane.get(1)))));
  }

  /** The regions, sheets and wires of some parts and materials. */
  private static List<Cell> cells(Model model, Scene scene, List<String> names) {
    List<String> known =
        Stream.concat(
                model.parts().stream().map(Part::name),
                model.materials().stream().map(Material::name))
            .toList();
    List<Cell> cells = new ArrayList<>();
    for (String name : names) {
      if (!known.contains(name)) {
        throw new ModelException(Spelling.unknown("part or material", name, known));
      }
      cells.addAll(scene.looseCells().getOrDefault(name, List.of()));
      scene.volumes().stream()
          .filter(volume -> name.equals(volume.part()) || name.equals(volume.material()))
          .forEach(volume -> cells.add(volume.region()));
    }
    return cells;
  }

  @Override
  Outcome run(Assembly assembly, Outputs outputs) throws IOException {
    Model model = assembly.model();
    Scene scene = Scene.of(assembly);
    List<Cell> marked =
        marks.stream()
            .map(
                name ->
                    model
                        .set(name)
                        .orElseThrow(
                            () ->
                                new ModelException(
                                    Spelling.unknown(
                                        "set",
                                        name,
                                        model.sets().stream().map(CellSet::name).toList()))))
            .flatMap(set -> assembly.cells(set).stream())
            .toList();
    Look look =
        look()
            .withPartsShown(scene, Set.copyOf(hidden), false)
            .withRegionsShown(cells(model, scene, hidden), false)
            .withGhosts(cells(model, scene, ghosts), true)
            .withMarked(marked);
    try (Renderer renderer = Renderer.open()) {
      Shot shot =
          new Shot(
                  scene,
                  meshes ? MeshScene.of(mesh(assembly, outputs)) : null,
                  look,
                  camera(),
                  side(0),
                  side(1))
              .fitted();
      outputs.add(file, out -> Renderer.writePng(renderer.draw(shot), out));
    }
    return new Outcome(
        out ->
            out.println(
                "Drew " + Table.count(scene.volumes().size(), "region", "regions") + " in " + file),
        Map.of(),
        0);
  }

  private TetMesh mesh(Assembly assembly, Outputs outputs) {
    MeshSettings own = assembly.model().mesh();
    TetMesh mesh =
        TetMesh.of(
            assembly,
            new MeshSettings(size != null ? size : own.size(), 1, own.deviation(), own.periodic()),
            assembly.workers());
    mesh.diagnostics().forEach(outputs::warn);
    return mesh;
  }
}
