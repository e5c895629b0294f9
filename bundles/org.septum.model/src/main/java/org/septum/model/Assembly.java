package org.septum.model;

import static java.util.Objects.requireNonNull;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.septum.complex.Cell;
import org.septum.complex.Change;
import org.septum.complex.Complex;
import org.septum.complex.Edge;
import org.septum.complex.Journal;
import org.septum.complex.Owners;
import org.septum.complex.Region;
import org.septum.geometry.Point;
import org.septum.geometry.Workers;
import org.septum.insertion.Subdivision;
import org.septum.model.diagnostic.Adjustment;
import org.septum.model.diagnostic.Diagnostic;
import org.septum.model.diagnostic.ModelException;
import org.septum.model.diagnostic.Spelling;
import org.septum.model.figure.Cells;
import org.septum.model.figure.Figure;
import org.septum.model.figure.Label;
import org.septum.model.figure.Overlay;
import org.septum.model.figure.Role;
import org.septum.model.shape.Shape;
import org.septum.model.shape.Shapes;

/**
 * A model with its complex: the regions, their materials and contacts, and the cells of each part
 * and set. Many threads may read it at once. An {@link Editor} changes it.
 */
public final class Assembly {
  private final Placement placement;
  private final Workers workers;
  private final CellAttributes attributes = new CellAttributes();
  private Model model;
  private Findings findings;

  /** The attributes as they were before cells were joined; null if the model joins none. */
  private @Nullable List<Anchor> anchorsBeforeJoining;

  private Assembly(Model model, Overlay overlay, Workers workers) {
    this.model = model;
    this.workers = workers;
    placement = new Placement(overlay);
    findings = new Findings(model, placement, workers);
  }

  /** Subdivides space by a model's parts, on all cores. */
  public static Assembly of(Model model) {
    return of(model, Workers.allCores());
  }

  /**
   * Subdivides space by a model's parts.
   *
   * @throws ModelException if the model is wrong, or a set or a cell edit finds nothing
   */
  public static Assembly of(Model model, Workers workers) {
    Assembly assembly = new Assembly(Model.EMPTY, new Overlay(), workers);
    assembly.insert(assembly.plan(model, Map.of(), workers), model, workers);
    assembly.model = model;
    assembly.join();
    assembly.requireComplete();
    return assembly;
  }

  /** The assembly that a snapshot was taken of. */
  public static Assembly of(Snapshot snapshot, Workers workers) {
    Model model = snapshot.model();
    List<Figure> figures = new ArrayList<>();
    snapshot.figures().forEach(figures::addAll);
    int marks = figures.size();
    Stream.of(DirectEdits.marks(model.edits()))
        .filter(figure -> !figure.patches().isEmpty())
        .forEach(figures::add);
    Assembly assembly =
        new Assembly(model, Overlay.restored(figures, snapshot.layout(), workers), workers);
    assembly.placement.marks = marks < figures.size() ? marks : -1;
    int first = 0;
    for (int i = 0; i < model.parts().size(); i++) {
      assembly.placement.put(
          new Placement.Placed(model.parts().get(i), snapshot.figures().get(i), first));
      first += snapshot.figures().get(i).size();
    }
    assembly.update(assembly.plan(model, Map.of(), workers), model, snapshot.attributes(), workers);
    return assembly;
  }

  /** What {@link #of(Snapshot, Workers)} needs. */
  public Snapshot snapshot() {
    List<List<Figure>> figures = model.parts().stream().map(this::figures).toList();
    int[] order =
        IntStream.concat(
                model.parts().stream().flatMapToInt(part -> placement.placed(part).numbers()),
                IntStream.of(placement.marks).filter(number -> number >= 0))
            .toArray();
    Model frozen =
        model
            .withParts(
                model.parts().stream()
                    .map(part -> part.withShape(Shapes.of(figures(part))))
                    .toList())
            .withTolerance(0);
    return new Snapshot(frozen, figures, subdivision().layout(order), anchors());
  }

  /**
   * Checks that every set and cell edit has its cells, which an edit of the parts can take away.
   *
   * @throws ModelException for the first that has none
   */
  public void requireComplete() {
    for (CellSet set : model.sets()) {
      findings
          .emptiness(set)
          .ifPresent(
              message -> {
                throw new ModelException(set.place(), message);
              });
    }
    for (Diagnostic diagnostic : model.edits().isEmpty() ? List.<Diagnostic>of() : diagnostics()) {
      if (diagnostic.severity() == Diagnostic.Severity.ERROR) {
        throw new ModelException(diagnostic.message() + ", at " + diagnostic.at());
      }
    }
  }

  public Model model() {
    return model;
  }

  public Complex complex() {
    return placement.overlay.complex();
  }

  /** For point location, rays and validation. Editing it directly would break the assembly. */
  public Subdivision subdivision() {
    return placement.overlay.subdivision();
  }

  /** The threads that it was made with. */
  public Workers workers() {
    return workers;
  }

  /** The bounded regions, in the order of their ids. */
  public List<Region> regions() {
    return findings.numbering.get().regions;
  }

  /**
   * A region's number in reports and files: from 1, or 0 for the unbounded one. Edits change it.
   */
  public int id(Region region) {
    return findings.numbering.get().id(region);
  }

  public Optional<Material> material(Region region) {
    return Optional.ofNullable(findings.attribution.get().material(region));
  }

  /** The volume of all regions of a material. */
  public double volume(Material material) {
    return findings.materialVolumes.get().getOrDefault(material, 0.0);
  }

  /** Whether a solid covers a region or a set gives it a material. */
  public boolean isSolid(Region region) {
    return !findings.attribution.get().isEmpty(region);
  }

  /** What files call a region's group: its material, else its last part, else {@code region_ID}. */
  public String groupName(Region region) {
    return material(region)
        .map(Material::name)
        .or(() -> parts(region).stream().map(Part::name).reduce((earlier, later) -> later))
        .orElse("region_" + id(region));
  }

  /** A part's index in the model. */
  public int position(Part part) {
    return findings.attribution.get().rank(part);
  }

  /** Whether a cell lies in an active patch of some part that has this role. */
  public boolean plays(Cell cell, Role role) {
    return origins(cell).stream()
        .anyMatch(origin -> origin.label().role() == role && origin.label().active());
  }

  /** The parts that a cell belongs to, in the model's order. */
  public List<Part> parts(Cell cell) {
    return findings.attribution.get().parts(cell);
  }

  /** The full names of the members that a cell belongs to. */
  public List<String> members(Cell cell) {
    int[] figures = findings.attribution.get().figures(cell);
    List<String> names = new ArrayList<>();
    for (Part part : findings.attribution.get().parts(figures)) {
      Arrays.stream(figures)
          .filter(figure -> placement.partOf(figure) == part)
          .mapToObj(figure -> placement.overlay.figure(figure).member())
          .filter(member -> !member.isEmpty())
          .forEach(member -> names.add(part.name() + "/" + member));
    }
    return names;
  }

  /** A patch of a part that a cell lies in. The label tells whether the cell is active in it. */
  public record Origin(Part part, String member, Label label, boolean reversed) {
    /** The full name of the member, or else the part's. */
    public String name() {
      return member.isEmpty() ? part.name() : part.name() + "/" + member;
    }
  }

  /** Whether the sheets of two parts or members meet along an edge. */
  public boolean isIntersection(Cell cell) {
    return cell instanceof Edge edge
        && edge.faces().stream()
                .flatMap(face -> origins(face).stream())
                .filter(origin -> origin.label().active() && origin.label().role() == Role.SHEET)
                .map(Origin::name)
                .distinct()
                .count()
            > 1;
  }

  /** The patches of its own dimension that a vertex, edge or face comes from. */
  public List<Origin> origins(Cell cell) {
    Owners owners = cell.owners();
    List<Origin> origins = new ArrayList<>();
    for (int i = 0; i < owners.size(); i++) {
      Part part = placement.partOf(owners.body(i));
      if (part != null) {
        origins.add(
            new Origin(
                part,
                placement.overlay.figure(owners.body(i)).member(),
                placement.overlay.label(owners, i),
                owners.isReversed(i)));
      }
    }
    return origins;
  }

  /**
   * What the model's tolerance has changed: one entry for each kind of change between two parts or
   * members.
   */
  public List<Adjustment> adjustments() {
    return placement.adjustments;
  }

  List<Figure> givenFigures(Part part) {
    return placement.placed(part).given();
  }

  /** What a part's shape evaluated to, as the tolerance left it. */
  public List<Figure> figures(Part part) {
    return placement.placed(part).figures();
  }

  /** An exact point within a bounded cell. */
  public Point pointIn(Cell cell) {
    return cell instanceof Region region ? findings.pointIn(region) : Cells.pointOn(cell);
  }

  /** One contact for each pair of bounded regions that touch, by their ids. */
  public List<Contact> contacts() {
    return findings.contacts.get();
  }

  /** One summary for each part, in the model's order. */
  public List<PartSummary> summaries() {
    return findings.parts.get();
  }

  /** The cells that a set selects: one of the model's, or any other. */
  public List<Cell> cells(CellSet set) {
    return model.sets().contains(set)
        ? requireNonNull(findings.sets.get().get(set.name()))
        : new Selector(findings.attribution.get()).select(set);
  }

  /** A cell's attributes: those of its sets, in order, and over them its own. */
  public Map<String, String> attributes(Cell cell) {
    Map<String, String> all = new TreeMap<>();
    all.putAll(findings.setAttributes.get().getOrDefault(cell, Map.of()));
    all.putAll(attributes.of(cell));
    return all;
  }

  public List<Diagnostic> diagnostics() {
    return findings.diagnostics.get();
  }

  Plan plan(Model next, Map<Shape, List<Figure>> known, Workers threads) {
    return new Plan(model, next, placement, known, threads);
  }

  Part part(String name) {
    Placement.Placed placed = placement.find(name);
    if (placed == null) {
      throw new ModelException(
          Spelling.unknown("part", name, model.parts().stream().map(Part::name).toList()));
    }
    return placed.part();
  }

  Optional<String> emptiness(CellSet set) {
    return findings.emptiness(set);
  }

  Optional<Diagnostic> fault(CellEdit edit) {
    return DirectEdits.fault(edit, placement);
  }

  List<Anchor> anchors() {
    return anchorsBeforeJoining != null ? anchorsBeforeJoining : attributes.anchors(subdivision());
  }

  /**
   * Goes over to another model. If the insertion fails or is cancelled, nothing has changed.
   *
   * @param anchors the attributes that the cells are to have, or null if they inherit them
   */
  Change update(Plan plan, Model next, @Nullable List<Anchor> anchors, Workers threads) {
    Journal journal = complex().follow(attributes::inherit);
    Change change;
    try {
      subdivision().reveal(workers);
      IntList leaving = insert(plan, next, threads);
      model = next;
      journal.startJoining();
      placement.overlay.remove(leaving, threads.uncancellable());
      if (anchors != null) {
        attributes.restore(anchors, subdivision());
      }
    } finally {
      journal.startJoining();
      join();
      change = journal.finish();
    }
    return change;
  }

  /** Inserts the new figures, and returns the numbers of those that must now go. */
  private IntList insert(Plan plan, Model next, Workers threads) {
    List<Figure> figures = new ArrayList<>();
    plan.added.forEach(placed -> figures.addAll(placed.figures()));
    boolean remarked = !next.edits().equals(model.edits());
    Figure marks = DirectEdits.marks(remarked ? next.edits() : List.of());
    int first =
        placement.overlay.add(
            marks.patches().isEmpty()
                ? figures
                : Stream.concat(figures.stream(), Stream.of(marks)).toList(),
            threads);
    IntList leaving = new IntArrayList();
    plan.removed.forEach(
        (name, placed) -> {
          placed.numbers().forEach(leaving::add);
          placement.remove(name);
        });
    plan.kept.forEach(placement::put);
    placement.adjustments = plan.adjustments;
    for (Placement.Placed placed : plan.added) {
      placement.put(new Placement.Placed(placed.part(), placed.given(), placed.figures(), first));
      first += placed.figures().size();
    }
    if (remarked) {
      IntStream.of(placement.marks).filter(number -> number >= 0).forEach(leaving::add);
      placement.marks = marks.patches().isEmpty() ? -1 : first;
    }
    return leaving;
  }

  private void join() {
    findings = new Findings(model, placement, workers);
    anchorsBeforeJoining = null;
    if (Merger.isNeeded(model)) {
      anchorsBeforeJoining = anchors();
      subdivision().hide(findings.prepareToJoin(attributes::of), workers);
    }
  }

  /** Sets one attribute. It can let cells merge, so the cells may change. */
  Change setAttribute(Cell cell, String key, @Nullable String value) {
    attributes.set(cell, key, value);
    return Merger.isNeeded(model)
        ? update(plan(model, Map.of(), workers), model, null, workers.uncancellable())
        : Change.NONE;
  }
}
