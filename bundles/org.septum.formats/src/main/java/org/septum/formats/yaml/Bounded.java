package org.septum.formats.yaml;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.septum.model.diagnostic.ModelException;
import org.septum.model.diagnostic.Place;
import org.snakeyaml.engine.v2.common.Anchor;
import org.snakeyaml.engine.v2.events.AliasEvent;
import org.snakeyaml.engine.v2.events.CollectionEndEvent;
import org.snakeyaml.engine.v2.events.CollectionStartEvent;
import org.snakeyaml.engine.v2.events.Event;
import org.snakeyaml.engine.v2.parser.Parser;

/**
 * A parser that refuses a document which is nested too deeply, or which its aliases make too large.
 */
final class Bounded implements Parser {
  private static final int DEEPEST = 5000;
  private static final long MOST_REPEATED = 10_000_000;

  private record Open(Optional<Anchor> anchor, long before) {}

  private final Parser parser;
  private final String file;
  private final Deque<Open> open = new ArrayDeque<>();
  private final Map<Anchor, Long> sizes = new HashMap<>();
  private long written;
  private long repeated;

  Bounded(Parser parser, String file) {
    this.parser = parser;
    this.file = file;
  }

  @Override
  public boolean checkEvent(Event.ID choice) {
    return parser.checkEvent(choice);
  }

  @Override
  public Event peekEvent() {
    return parser.peekEvent();
  }

  @Override
  public boolean hasNext() {
    return parser.hasNext();
  }

  @Override
  public Event next() {
    Event event = parser.next();
    if (event instanceof CollectionStartEvent start) {
      open.push(new Open(start.getAnchor(), written + repeated));
    } else if (event instanceof CollectionEndEvent) {
      Open ended = open.pop();
      ended.anchor.ifPresent(anchor -> sizes.put(anchor, written + repeated - ended.before));
    } else if (event instanceof AliasEvent alias) {
      repeated += sizes.getOrDefault(alias.getAlias(), 1L);
    }
    written++;
    if (open.size() > DEEPEST || repeated > MOST_REPEATED) {
      throw new ModelException(
          new Place(file, event.getStartMark().map(mark -> mark.getLine() + 1).orElse(0)),
          open.size() > DEEPEST
              ? "the file is nested more than " + DEEPEST + " deep"
              : "aliases repeat more than " + MOST_REPEATED + " values");
    }
    return event;
  }
}
