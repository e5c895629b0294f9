package org.septum.model.figure;

import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * What some patches of a figure have in common. Patches with different labels make different cells,
 * even if the labels are equal.
 *
 * @param active whether the patches' points belong to the figure; an open set's boundary does not
 * @param round the true surface of which the patches are a faceting, if it is known
 */
public record Label(Role role, boolean active, Set<FaceName> names, @Nullable Round round) {
  /** A label of patches that are what they stand for. */
  public Label(Role role, boolean active, Set<FaceName> names) {
    this(role, active, names, null);
  }

  public Label on(@Nullable Round surface) {
    return new Label(role, active, names, surface);
  }

  public Label {
    names = Set.copyOf(names);
  }

  /** An active label with these names. */
  public static Label of(Role role, String... names) {
    return new Label(
        role,
        true,
        Arrays.stream(names)
            .map(name -> new FaceName("", name, false))
            .collect(Collectors.toSet()));
  }

  public boolean isNamed(String text) {
    return names.stream().anyMatch(name -> name.text().equals(text));
  }

  Label through(String operand) {
    Set<FaceName> all = new HashSet<>(names);
    all.add(new FaceName(operand, "", false));
    names.stream()
        .filter(name -> name.operand().isEmpty())
        .forEach(name -> all.add(new FaceName(operand, name.name(), false)));
    return new Label(role, active, all, round);
  }
}
