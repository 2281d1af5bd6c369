package dev.inlay.simulation;

import dev.inlay.store.Layers;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/**
 * A version of the application. To learn what its migrations should give, the test runs the same
 * steps on an ordinary map.
 *
 * @param steps those to version 1, 2 and so on
 */
record Release(List<Step> steps, String versionKey) {
  private static final String STANDARD_KEY = "inlay-version";
  static final Release FIRST = new Release(List.of(), STANDARD_KEY);

  /** What a person should store as {@code unit}, which {@link Step#SCALE_TIMEOUT} reads. */
  static final String GOOD_UNIT = "10";

  enum Step implements Consumer<Map<String, String>> {
    CHANGE_NOTHING {
      @Override
      public void accept(Map<String, String> stored) {}
    },

    /** The servers {@code db-1} and {@code db1} have names that match loosely. */
    RENAME_HOSTNAMES {
      @Override
      public void accept(Map<String, String> stored) {
        for (String name : List.copyOf(stored.keySet())) {
          if (name.endsWith(".hostname")) {
            stored.put(name.replace(".hostname", ".host"), stored.remove(name));
          }
        }
      }
    },

    /** Fails while the unit is no number, and then quotes a part of the password. */
    SCALE_TIMEOUT {
      @Override
      public void accept(Map<String, String> stored) {
        String unit = stored.get("unit");
        if (unit == null) {
          return;
        }
        if (!unit.equals(GOOD_UNIT)) {
          String account = stored.getOrDefault("password", "").split("-", -1)[0];
          throw new IllegalArgumentException("a bad unit in the account " + account);
        }
        stored.computeIfPresent("timeout", (name, timeout) -> timeout + "x" + unit);
      }
    },

    USE_FORMER_NAME_OF_PASSWORD {
      @Override
      public void accept(Map<String, String> stored) {
        if (stored.containsKey("password")) {
          stored.put("pass", stored.remove("password"));
        }
      }
    }
  }

  Release next(Step step) {
    var more = new ArrayList<>(steps);
    more.add(step);
    return new Release(more, versionKey);
  }

  void addStepsTo(Layers.Builder layers) {
    if (!versionKey.equals(STANDARD_KEY)) {
      layers.versionKey(versionKey);
    }
    for (int i = 0; i < steps.size(); i++) {
      layers.migration(i + 1, steps.get(i));
    }
  }

  /** Returns true if a step fails on what a store holds. */
  boolean failsOn(Contents stored) {
    return dueFor(stored).contains(Step.SCALE_TIMEOUT)
        && !GOOD_UNIT.equals(stored.values().getOrDefault("unit", GOOD_UNIT));
  }

  /**
   * Returns what a store means to this release, whether or not the steps' result has been saved.
   * While a step fails, that is what it will mean once the person has mended it.
   */
  Contents meaningOf(Contents stored) {
    return Secrets.decrypted(stored)
        .over(World.DEFAULTS)
        .changeValues(
            values -> {
              values.remove(versionKey);
              values.replace("unit", GOOD_UNIT);
              dueFor(stored).forEach(step -> step.accept(values));
              String underFormerName = values.remove("pass");
              if (underFormerName != null) {
                values.putIfAbsent("password", underFormerName);
              }
            });
  }

  private List<Step> dueFor(Contents stored) {
    int version = Integer.parseInt(stored.values().getOrDefault(versionKey, "0"));
    return steps.subList(Math.min(version, steps.size()), steps.size());
  }
}
