package org.septum.formats.saved;

import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.septum.geometry.Patch;
import org.septum.geometry.Plane;
import org.septum.geometry.Point;
import org.septum.geometry.Windings;
import org.septum.insertion.Layout;
import org.septum.model.diagnostic.Diagnostic;
import org.septum.model.figure.FaceName;
import org.septum.model.figure.Figure;
import org.septum.model.figure.Label;
import org.septum.model.figure.Role;
import org.septum.model.figure.Round;

/** Figures and their layout, as bytes. */
final class GeometryCodec {
  private static final int POINT = 0;
  private static final int SEGMENT = 1;
  private static final int TRIANGLE = 2;
  private static final int POLYGON = 3;

  private GeometryCodec() {}

  static void write(Encoder out, Figure figure) {
    out.text(figure.member());
    out.list(
        figure.labels(),
        label ->
            out.text(label.role().name())
                .flag(label.active())
                .list(
                    label.names().stream()
                        .sorted(Comparator.comparing(FaceName::toString))
                        .toList(),
                    name -> out.text(name.operand()).text(name.name()).flag(name.grouped()))
                .optional(
                    label.round(),
                    round ->
                        out.list(round.frame(), out::point)
                            .flag(round.arc())
                            .list(round.profile(), out::real)
                            .real(round.sag())));
    out.list(figure.patches(), patch -> write(out, patch));
    out.list(figure.notes(), note -> out.text(note.code()).text(note.message()).point(note.at()));
  }

  static Figure figure(Decoder in) {
    String member = in.text();
    Figure.Builder builder = new Figure.Builder();
    in.list(
            () ->
                new Label(
                    Role.valueOf(in.text()),
                    in.flag(),
                    Set.copyOf(in.list(() -> new FaceName(in.text(), in.text(), in.flag()))),
                    in.optional(
                        () ->
                            new Round(
                                in.list(in::point), in.flag(), in.list(in::real), in.real()))))
        .forEach(builder::label);
    in.list(() -> patch(in)).forEach(builder::add);
    return builder
        .build()
        .asMember(member)
        .withNotes(in.list(() -> Diagnostic.warning(in.text(), in.text(), List.of(), in.point())));
  }

  private static void write(Encoder out, Patch patch) {
    out.count(patch.label());
    if (patch.size() <= 3) {
      out.count(patch.size() - 1);
      IntStream.range(0, patch.size()).forEach(i -> out.point(patch.corner(i)));
    } else {
      out.count(POLYGON)
          .list(patch.rings(), ring -> out.list(ring, out::point))
          .vector(patch.plane().normal().direction());
    }
  }

  private static Patch patch(Decoder in) {
    int label = in.count();
    return switch (in.count()) {
      case POINT -> Patch.point(in.point(), label);
      case SEGMENT -> Patch.segment(in.point(), in.point(), label);
      case TRIANGLE -> Patch.convex(label, in.point(), in.point(), in.point());
      default -> {
        List<List<Point>> rings = in.list(() -> in.list(in::point));
        yield Patch.polygon(rings, Plane.of(rings.get(0).get(0), in.vector()), label);
      }
    };
  }

  static void write(Encoder out, Layout layout) {
    out.list(
        layout.cuts(),
        cut ->
            out.list(IntList.of(cut.patches()), out::count)
                .list(List.of(cut.points()), out::point)
                .list(IntList.of(cut.corners()), out::count)
                .list(List.of(cut.covers()), cover -> write(out, cover)));
  }

  static Layout layout(Decoder in) {
    return new Layout(
        in.list(
            () ->
                new Layout.Cut(
                    in.counts(),
                    in.list(in::point).toArray(Point[]::new),
                    in.counts(),
                    in.list(() -> cover(in)).toArray(Windings[]::new))));
  }

  /** Each layer is twice its patch's index, plus one if it faces the other way. */
  private static void write(Encoder out, Windings cover) {
    out.list(
        IntStream.range(0, cover.size())
            .map(cover::key)
            .flatMap(
                key ->
                    IntStream.range(0, Math.abs(cover.get(key)))
                        .map(layer -> 2 * key + (cover.get(key) < 0 ? 1 : 0)))
            .boxed()
            .toList(),
        out::count);
  }

  private static Windings cover(Decoder in) {
    Windings cover = Windings.NONE;
    for (int layer : in.counts()) {
      cover = cover.plus(layer / 2, layer % 2 == 0 ? 1 : -1);
    }
    return cover;
  }
}
