package org.septum.formats.yaml;

import static java.util.Objects.requireNonNull;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.septum.model.diagnostic.Spelling;

/** The keys and values of a mapping, in order. */
final class Fields {
  private final Value mapping;
  private final Map<String, Value> keys = new LinkedHashMap<>();
  private final Map<String, Value> values = new LinkedHashMap<>();

  Fields(Value mapping) {
    this.mapping = mapping;
  }

  void put(Value key, Value value) {
    String name = key.text("a key");
    if (keys.putIfAbsent(name, key) != null) {
      throw key.error("the key '" + name + "' comes twice");
    }
    values.put(name, value);
  }

  /** Takes keys that are known but for their case as those keys. */
  Fields inAnyCase(Collection<String> known) {
    for (String name : List.copyOf(keys.keySet())) {
      String lower = name.toLowerCase(Locale.ROOT);
      if (!known.contains(name) && known.contains(lower)) {
        if (keys.containsKey(lower)) {
          throw key(name).error("the key '" + lower + "' comes twice");
        }
        keys.put(lower, requireNonNull(keys.remove(name)));
        values.put(lower, requireNonNull(values.remove(name)));
      }
    }
    return this;
  }

  /** Refuses any key but these, in any case. */
  Fields only(Collection<String> known) {
    inAnyCase(known);
    keys.forEach(
        (name, key) -> {
          if (!known.contains(name)) {
            throw key.error(
                Spelling.unknown("key", name, known)
                    + (name.contains(":") ? "; YAML needs a space after each colon" : ""));
          }
        });
    return this;
  }

  Map<String, Value> all() {
    return values;
  }

  Value key(String name) {
    return requireNonNull(keys.get(name));
  }

  Optional<Value> find(String name) {
    return Optional.ofNullable(values.get(name));
  }

  Value get(String name) {
    return find(name).orElseThrow(() -> mapping.error("the key '" + name + "' is missing"));
  }
}
