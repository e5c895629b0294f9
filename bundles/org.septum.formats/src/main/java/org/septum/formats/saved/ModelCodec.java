package org.septum.formats.saved;

import java.util.Iterator;
import java.util.List;
import org.septum.insertion.Layout;
import org.septum.model.Anchor;
import org.septum.model.CellEdit;
import org.septum.model.CellSet;
import org.septum.model.Conditions;
import org.septum.model.Filter;
import org.septum.model.Material;
import org.septum.model.MeshSettings;
import org.septum.model.Model;
import org.septum.model.Part;
import org.septum.model.Snapshot;
import org.septum.model.diagnostic.Place;
import org.septum.model.figure.Figure;
import org.septum.model.shape.Shapes;

/** A snapshot, as bytes. Kinds are stored by name, so that adding one disturbs no old file. */
final class ModelCodec {
  private ModelCodec() {}

  static void write(Encoder out, Snapshot snapshot) {
    Model model = snapshot.model();
    out.optional(model.units(), out::text);
    out.list(
        model.materials(),
        each ->
            out.text(each.name())
                .rational(each.dominance())
                .map(each.properties(), out::real)
                .optional(each.color(), out::text));
    out.list(
        snapshot.figures(),
        figures -> out.list(figures, figure -> GeometryCodec.write(out, figure)));
    out.list(
        model.parts(),
        part -> out.text(part.name()).optional(part.material(), out::text).real(part.size()));
    out.list(model.sets(), set -> write(out, set));
    out.list(model.edits(), edit -> write(out, edit));
    out.flag(model.merges());
    out.real(model.mesh().size())
        .count(model.mesh().order())
        .real(model.mesh().deviation())
        .list(model.mesh().periodic(), out::count);
    GeometryCodec.write(out, snapshot.layout());
    out.list(
        snapshot.attributes(),
        anchor ->
            out.point(anchor.point())
                .map(anchor.values(), out::text)
                .map(anchor.stamps(), out::count));
    out.text(model.mesh().engine()).map(model.analyses(), values -> out.map(values, out::text));
  }

  static Snapshot snapshot(Decoder in, Place place) {
    String units = in.optional(in::text);
    List<Material> materials =
        in.list(
            () -> new Material(in.text(), in.rational(), in.map(in::real), in.optional(in::text)));
    List<List<Figure>> figures = in.list(() -> in.list(() -> GeometryCodec.figure(in)));
    Iterator<List<Figure>> each = figures.iterator();
    Model model =
        new Model(
            units,
            materials,
            in.list(
                () ->
                    new Part(
                        in.text(),
                        Shapes.of(each.next()),
                        in.optional(in::text),
                        in.real(),
                        place)),
            in.list(() -> set(in, place)),
            in.list(() -> edit(in)),
            in.flag(),
            new MeshSettings(in.real(), in.count(), in.real(), in.list(in::count)));
    Layout layout = GeometryCodec.layout(in);
    List<Anchor> anchors =
        in.list(() -> new Anchor(in.point(), in.map(in::text), in.map(in::count)));
    // Version 1 ends here.
    return new Snapshot(
        in.isAtEnd()
            ? model
            : model
                .withMesh(model.mesh().withEngine(in.text()))
                .withAnalyses(in.map(() -> in.map(in::text))),
        figures,
        layout,
        anchors);
  }

  private static void write(Encoder out, CellSet set) {
    Conditions conditions = set.conditions();
    out.text(set.name())
        .count(set.dimension())
        .list(set.filters(), filter -> write(out, filter))
        .optional(set.within(), out::rational);
    out.optional(conditions.material(), out::text)
        .real(conditions.size())
        .list(conditions.fixed(), out::count)
        .real(conditions.pressure());
    out.optional(conditions.force(), out::vector)
        .real(conditions.thickness())
        .real(conditions.area())
        .text(conditions.bond().name())
        .map(conditions.attributes(), out::text);
  }

  private static CellSet set(Decoder in, Place place) {
    return new CellSet(
        in.text(),
        in.count(),
        in.list(() -> filter(in)),
        in.optional(in::rational),
        new Conditions(
            in.optional(in::text),
            in.real(),
            in.list(in::count),
            in.real(),
            in.optional(in::vector),
            in.real(),
            in.real(),
            Conditions.Bond.valueOf(in.text()),
            in.map(in::text)),
        place);
  }

  private static void write(Encoder out, Filter filter) {
    if (filter instanceof Filter.Of of) {
      out.text("of").text(of.part());
    } else if (filter instanceof Filter.FaceNamed face) {
      out.text("face").text(face.name());
    } else if (filter instanceof Filter.In in) {
      out.text("in").list(in.parts(), out::text);
    } else if (filter instanceof Filter.NotIn notIn) {
      out.text("not_in").list(notIn.parts(), out::text);
    } else if (filter instanceof Filter.Between between) {
      out.text("between")
          .text(between.first().name())
          .text(between.first().kind().name())
          .text(between.second().name())
          .text(between.second().kind().name());
    } else if (filter instanceof Filter.OnPlane plane) {
      out.text("plane").vector(plane.point()).vector(plane.normal());
    } else if (filter instanceof Filter.InBox box) {
      out.text("box").vector(box.min()).vector(box.max());
    } else if (filter instanceof Filter.AtAny any) {
      out.text("at_any").list(any.points(), out::vector);
    } else {
      out.text("at").vector(((Filter.At) filter).point());
    }
  }

  private static Filter filter(Decoder in) {
    return switch (in.text()) {
      case "of" -> new Filter.Of(in.text());
      case "at_any" -> new Filter.AtAny(in.list(in::vector));
      case "face" -> new Filter.FaceNamed(in.text());
      case "in" -> new Filter.In(in.list(in::text));
      case "not_in" -> new Filter.NotIn(in.list(in::text));
      case "between" ->
          new Filter.Between(
              new Filter.Side(in.text(), Filter.Side.Kind.valueOf(in.text())),
              new Filter.Side(in.text(), Filter.Side.Kind.valueOf(in.text())));
      case "plane" -> new Filter.OnPlane(in.vector(), in.vector());
      case "box" -> new Filter.InBox(in.vector(), in.vector());
      case "at" -> new Filter.At(in.vector());
      default -> throw new IllegalArgumentException("an unknown filter");
    };
  }

  private static void write(Encoder out, CellEdit edit) {
    if (edit instanceof CellEdit.SplitEdge split) {
      out.text("split_edge").vector(split.point());
    } else if (edit instanceof CellEdit.SplitFace split) {
      out.text("split_face").list(split.ends(), out::vector);
    } else {
      out.text("delete_face").vector(((CellEdit.DeleteFace) edit).point());
    }
  }

  private static CellEdit edit(Decoder in) {
    return switch (in.text()) {
      case "split_edge" -> new CellEdit.SplitEdge(in.vector());
      case "split_face" -> new CellEdit.SplitFace(in.list(in::vector));
      case "delete_face" -> new CellEdit.DeleteFace(in.vector());
      default -> throw new IllegalArgumentException("an unknown edit");
    };
  }
}
