package org.septum.workbench.actions;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.eclipse.jface.dialogs.MessageDialog;
import org.septum.model.Material;
import org.septum.model.diagnostic.ModelException;
import org.septum.session.Item;
import org.septum.session.text.Edits;
import org.septum.session.text.Field;
import org.septum.session.text.Forms;
import org.septum.session.text.ModelText;
import org.septum.session.text.Yaml;
import org.septum.workbench.desk.Desk;
import org.septum.workbench.forms.AddPartDialog;
import org.septum.workbench.forms.FormDialog;

/** Editing parts and materials. */
public final class PartActions {
  public final Action add = Action.of("Add &Part…", "add", "M1+T", this::add);
  public final Action addMaterial =
      Action.of("Add M&aterial…", "material", "", () -> addMaterial(List.of()));
  public final Action addParameter = Action.of("Add Paramete&r…", "", "", this::addParameter);
  public final Action move =
      Action.of("&Move…", "move", "M1+M2+M", this::move).when(this::hasParts);
  public final Action duplicate =
      Action.of("D&uplicate", "duplicate", "M1+D", this::duplicate).when(this::hasParts);
  public final Action suppress =
      Action.of("&Suppress or Restore", "suppressed", "M1+U", this::suppress)
          .when(() -> named().stream().anyMatch(item -> !item.isMaterial()));
  public final Action delete =
      Action.of("&Delete", "delete", "", this::delete).when(() -> !named().isEmpty());
  public final Action reveal =
      Action.of("Show in Model &File", "text", "F3", this::reveal).when(() -> !named().isEmpty());

  private final Desk desk;

  public PartActions(Desk desk) {
    this.desk = desk;
  }

  /** What is selected of the model file's entries. A picked region stands for its part. */
  private List<Item.Named> named() {
    return desk.stage.selection().stream()
        .flatMap(
            item ->
                item instanceof Item.Named named
                    ? Stream.of(named)
                    : item instanceof Item.Picked picked
                        ? desk.session.overview().volume(picked.cell()).stream()
                            .filter(volume -> !volume.part().isEmpty())
                            .map(volume -> Item.Named.part(volume.part()))
                        : Stream.empty())
        .distinct()
        .toList();
  }

  private List<String> parts() {
    return named().stream().filter(Item.Named::isPart).map(Item.Named::name).toList();
  }

  private boolean hasParts() {
    return !parts().isEmpty();
  }

  private static <T> ModelText forEach(
      ModelText text, List<T> items, BiFunction<ModelText, T, ModelText> change) {
    ModelText all = text;
    for (T item : items) {
      all = change.apply(all, item);
    }
    return all;
  }

  private void add() {
    new AddPartDialog(desk)
        .run()
        .ifPresent(draft -> desk.stage.select(List.of(Item.Named.part(draft.value("name")))));
  }

  /** One for each material, and for none and a new one. */
  public List<Action> assignments() {
    List<Action> actions = new ArrayList<>();
    desk.session.overview().model().materials().stream()
        .map(Material::name)
        .forEach(name -> actions.add(Action.of(Desk.literal(name), "", "", () -> assign(name))));
    actions.add(Action.of("&None", "", "", () -> assign("")));
    actions.add(Action.of("New &Material…", "material", "", () -> addMaterial(parts())));
    return actions.stream().map(action -> action.when(this::hasParts)).toList();
  }

  private void assign(String material) {
    desk.edit("assign a material", text -> assigned(text, parts(), material));
  }

  private static ModelText assigned(ModelText text, List<String> parts, String material) {
    return forEach(
        text,
        parts,
        (each, part) ->
            each.with(
                ModelText.path(Edits.part(each, part), "material"),
                material.isEmpty() ? "" : Yaml.quoted(material)));
  }

  private void addMaterial(List<String> parts) {
    ModelText draft =
        new ModelText("name: " + Edits.freeName(desk.document.text(), "material") + "\n");
    List<Field> fields =
        Stream.concat(
                Stream.of(FormDialog.NAME), new Forms(draft, draft).material(List.of()).stream())
            .toList();
    new FormDialog(
            desk,
            "Add material",
            draft,
            fields,
            (text, filled) ->
                assigned(Edits.withEntry(text, "materials", filled), parts, filled.value("name")))
        .run();
  }

  private void addParameter() {
    List<Field> fields =
        List.of(
            FormDialog.NAME,
            new Field(
                "Value",
                List.of("value"),
                Field.Kind.TEXT,
                List.of(),
                "a number or an expression"));
    new FormDialog(
            desk,
            "Add parameter",
            new ModelText("value: 1\n"),
            fields,
            (text, filled) ->
                text.with(
                    List.of("parameters", filled.value("name")),
                    Yaml.quoted(filled.value("value"))))
        .run()
        .ifPresent(filled -> desk.stage.select(List.of()));
  }

  private void move() {
    ModelText draft = new ModelText("rotate: {axis: [0, 0, 1], about: [0, 0, 0]}\n");
    List<String> parts = parts();
    new FormDialog(
            desk,
            "Move",
            draft,
            new Forms(draft, draft).movement(),
            (text, filled) -> {
              List<String> steps =
                  Stream.of("rotate", "translate")
                      .filter(
                          key ->
                              !key.equals("rotate") || !filled.value("rotate", "degrees").isEmpty())
                      .flatMap(
                          key ->
                              filled
                                  .find(List.of(key))
                                  .map(value -> key + ": " + value.inline())
                                  .stream())
                      .toList();
              return forEach(
                  text,
                  parts,
                  (each, part) ->
                      forEach(each, steps, (stepped, step) -> Edits.moved(stepped, part, step)));
            })
        .run();
  }

  private void duplicate() {
    List<Item> copies = new ArrayList<>();
    desk.edit(
        "duplicate",
        text ->
            forEach(
                text,
                parts(),
                (each, part) -> {
                  copies.add(Item.Named.part(Edits.freeName(each, part)));
                  return Edits.duplicated(each, part, Edits.freeName(each, part));
                }));
    desk.stage.select(copies);
  }

  private static List<Object> path(ModelText text, Item.Named item) {
    return item.path(text)
        .orElseThrow(
            () ->
                new ModelException(
                    "'"
                        + item.name()
                        + "' is not written in this file, or the file is not valid YAML"));
  }

  private void suppress() {
    List<Item.Named> items = named().stream().filter(item -> !item.isMaterial()).toList();
    boolean out =
        !items.stream()
            .allMatch(
                item -> Edits.isSuppressed(desk.document.text(), path(desk.document.text(), item)));
    desk.edit(
        out ? "suppress" : "restore",
        text ->
            forEach(
                text,
                items,
                (each, item) ->
                    item.isPart()
                        ? Edits.suppressed(each, item.name(), out)
                        : each.with(
                            ModelText.path(path(each, item), "suppressed"), out ? "true" : "")));
  }

  private void delete() {
    List<String> sets =
        parts().stream()
            .flatMap(part -> Edits.setsOn(desk.document.text(), part).stream())
            .distinct()
            .toList();
    if (sets.isEmpty()
        || desk.ask(
                MessageDialog.QUESTION,
                "These sets depend on it, and will be deleted too: " + String.join(", ", sets),
                "&Delete",
                "Cancel")
            == 0) {
      List<Item.Named> items =
          named().stream().filter(item -> !(item.isSet() && sets.contains(item.name()))).toList();
      desk.edit(
          "delete",
          text ->
              forEach(
                  text,
                  items,
                  (each, item) -> {
                    List<Object> path = path(each, item);
                    return item.isPart()
                        ? desk.session.edits.withoutPart(each, item.name())
                        : item.isMaterial()
                            ? Edits.withoutMaterial(each, item.name())
                            : each.without(path);
                  }));
    }
  }

  private void reveal() {
    ModelText text = desk.document.text();
    desk.showLine(text.line(text.find(path(text, named().get(0))).orElseThrow()));
  }
}
