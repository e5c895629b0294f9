package org.septum.workbench.actions;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BinaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jface.dialogs.MessageDialog;
import org.septum.complex.Cell;
import org.septum.complex.Edge;
import org.septum.complex.Face;
import org.septum.geometry.Plane;
import org.septum.model.CellEdit;
import org.septum.model.diagnostic.ModelException;
import org.septum.session.Item;
import org.septum.session.SetRules;
import org.septum.session.text.Edits;
import org.septum.session.text.Field;
import org.septum.session.text.Forms;
import org.septum.session.text.ModelText;
import org.septum.session.text.Yaml;
import org.septum.workbench.desk.Desk;
import org.septum.workbench.forms.FormDialog;

/** Making sets of the selected cells, editing cells, and meshing. */
public final class CellActions {
  public final Action makeSet =
      Action.of("Make &Set", "set", "M1+G", () -> makeSet("set", "", false)).when(this::hasCells);
  public final Action support =
      Action.of("Make S&upport", "", "", () -> makeSet("support", "fix: [x, y, z]\n", false))
          .when(this::hasCells);
  public final Action load =
      Action.of("Make &Load…", "", "", () -> makeSet("load", "", true)).when(this::hasCells);
  public final Action splitEdge =
      Action.of("Split &Edge…", "", "", this::splitEdge).when(() -> isOne(Edge.class));
  public final Action splitFace =
      Action.of("Split Face at the &Cut", "", "", this::splitFace).when(this::canSplitFace);
  public final Action deleteFace =
      Action.of("Delete &Face", "", "", this::deleteFace).when(() -> isOne(Face.class));
  public final Action probe =
      Action.of("Pro&be a Point…", "", "", this::probe).when(this::hasParts);
  public final Action validate =
      Action.of("&Validate", "", "", this::validate).when(this::hasParts);
  public final Action mesh = Action.of("&Mesh", "run", "M1+M", this::mesh).when(this::hasParts);

  private final Desk desk;

  public CellActions(Desk desk) {
    this.desk = desk;
  }

  private boolean hasParts() {
    return !desk.session.partNames().isEmpty();
  }

  private boolean hasCells() {
    return !desk.stage.selection().isEmpty();
  }

  private boolean isOne(Class<? extends Cell> kind) {
    return desk.stage.selection().size() == 1
        && desk.stage.selection().get(0) instanceof Item.Picked picked
        && kind.isInstance(picked.cell());
  }

  private boolean canSplitFace() {
    return isOne(Face.class) && desk.stage.look().cut() != null;
  }

  private void makeSet(String stem, String conditions, boolean asking) {
    List<Cell> cells = desk.stage.cells();
    if (cells.isEmpty() || desk.session.failure().isPresent()) {
      throw new ModelException(
          cells.isEmpty() ? "the selection has no cells" : "the model has an error; see Problems");
    }
    String wanted =
        stem.equals("set") && desk.stage.selection().get(0) instanceof Item.Touch
            ? "contact"
            : stem;
    desk.session.ask(
        assembly -> SetRules.of(assembly, cells),
        rule ->
            desk.attempt(
                () -> {
                  List<String> entries =
                      new ModelText(
                              rule.orElseThrow(
                                  () ->
                                      new ModelException(
                                          "no rule tells these cells from their neighbours; they"
                                              + " are too thin")))
                          .find(List.of())
                          .orElseThrow()
                          .entries();
                  ModelText draft =
                      new ModelText(
                          "name: "
                              + Edits.freeName(desk.document.text(), wanted)
                              + "\n"
                              + String.join("\n", entries)
                              + "\n"
                              + conditions);
                  BinaryOperator<ModelText> merge =
                      (text, filled) -> Edits.withEntry(text, "sets", filled);
                  Optional<ModelText> made = Optional.of(draft);
                  if (asking) {
                    Stream<Field> loads =
                        new Forms(draft, draft)
                            .set(List.of()).stream()
                                .filter(
                                    field -> Set.of("Pressure", "Force").contains(field.label()));
                    made =
                        new FormDialog(
                                desk,
                                "Make load",
                                draft,
                                Stream.concat(Stream.of(FormDialog.NAME), loads).toList(),
                                merge)
                            .run();
                  } else {
                    desk.session.edit("make a " + wanted, text -> merge.apply(text, draft));
                  }
                  made.ifPresent(
                      filled -> desk.stage.select(List.of(Item.Named.set(filled.value("name")))));
                }));
  }

  private void addEdit(String description, String key, String value) {
    desk.edit(description, text -> text.withItem(List.of("edits"), List.of(key + ": " + value)));
  }

  private void splitEdge() {
    Cell edge = desk.stage.cells().get(0);
    desk.session.ask(
        assembly -> assembly.pointIn(edge).exact(),
        point -> {
          ModelText draft = new ModelText("split_edge: " + SetRules.written(point) + "\n");
          new FormDialog(
                  desk,
                  "Split edge",
                  draft,
                  new Forms(draft, draft).point("split_edge"),
                  (text, filled) ->
                      text.withItem(
                          List.of("edits"), filled.find(List.of()).orElseThrow().entries()))
              .run();
        });
  }

  private void splitFace() {
    Face face = (Face) desk.stage.cells().get(0);
    Plane plane = requireNonNull(desk.stage.look().cut()).plane();
    desk.session.ask(
        assembly -> CellEdit.SplitFace.crossings(face, plane),
        ends ->
            desk.edit(
                "split a face",
                text -> {
                  if (ends.isEmpty()) {
                    throw new ModelException("the cut does not cross the face");
                  }
                  ModelText all = text;
                  for (int i = 0; i < ends.size(); i += 2) {
                    all =
                        all.withItem(
                            List.of("edits"),
                            List.of(
                                "split_face: "
                                    + Yaml.list(
                                        ends.subList(i, i + 2).stream()
                                            .map(SetRules::written)
                                            .toList())));
                  }
                  return all;
                }));
  }

  private void deleteFace() {
    Cell face = desk.stage.cells().get(0);
    desk.session.ask(
        assembly -> assembly.pointIn(face).exact(),
        point -> addEdit("delete a face", "delete_face", SetRules.written(point)));
  }

  private void probe() {
    ModelText draft = new ModelText("at: [0, 0, 0]\n");
    new FormDialog(
            desk,
            "Probe",
            draft,
            new Forms(draft, draft).point("at"),
            (text, filled) -> {
              Edits.point(filled, "at");
              return text;
            })
        .run()
        .map(filled -> Edits.point(filled, "at"))
        .ifPresent(
            point ->
                desk.session.ask(
                    assembly -> assembly.subdivision().locate(point),
                    cell -> {
                      boolean outside =
                          cell.dimension() == 3 && desk.session.overview().volume(cell).isEmpty();
                      desk.stage.select(outside ? List.of() : List.of(new Item.Picked(cell)));
                      desk.stage.restyle(look -> look.withPin(point));
                      desk.say(outside ? point + " is outside the model" : "");
                    }));
  }

  private void validate() {
    desk.session.validate(
        faults ->
            desk.ask(
                faults.isEmpty() ? MessageDialog.INFORMATION : MessageDialog.ERROR,
                faults.isEmpty()
                    ? "The complex is valid, in its links and in its geometry."
                    : faults.stream().limit(10).collect(Collectors.joining("\n")),
                "OK"),
        desk::complain);
  }

  private void mesh() {
    desk.show("mesh");
    desk.session.mesh(() -> desk.stage.showMesh(true), desk::complain);
  }
}
