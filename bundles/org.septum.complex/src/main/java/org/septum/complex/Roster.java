package org.septum.complex;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The cells of one dimension, in the order in which they came. Each knows its own place in it. */
final class Roster<T extends Roster.Member> {
  /** Is in at most one roster. */
  abstract static class Member {
    int place;
  }

  private final List<@Nullable T> members = new ArrayList<>();
  private int size;

  int size() {
    return size;
  }

  boolean contains(T member) {
    return member.place < members.size() && members.get(member.place) == member;
  }

  void add(T member) {
    member.place = members.size();
    members.add(member);
    size++;
  }

  /** Leaves a gap; the gaps are closed once they outnumber the members. */
  void remove(T member) {
    members.set(member.place, null);
    size--;
    if (members.size() > 2 * size + 16) {
      List<T> left = toList();
      members.clear();
      size = 0;
      left.forEach(this::add);
    }
  }

  List<T> toList() {
    return map(member -> member);
  }

  <R> List<R> map(Function<T, R> function) {
    List<R> results = new ArrayList<>(size);
    for (int place = 0; place < members.size(); place++) {
      T member = members.get(place);
      if (member != null) {
        results.add(function.apply(member));
      }
    }
    return Collections.unmodifiableList(results);
  }
}
