package dev.inlay.adoption;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import dev.inlay.Settings;
import java.lang.reflect.Field;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/**
 * What lets a user upgrade to the release that uses Inlay, and go back: each release reads what the
 * other wrote, and Inlay has nothing to warn of. Every step starts both programs anew.
 *
 * @param <C> the generated class of the new release
 */
abstract class UpgradeContract<C> {
  private static final int ROUNDS = Integer.getInteger("adoption.rounds", 3);

  final Random random = new Random(Long.getLong("adoption.seed", 1));

  /** Returns the old class with its defaults, before it has read anything. */
  abstract OldSettings newOld();

  abstract C open();

  abstract Settings settingsOf(C config);

  abstract List<Pair<C, ?>> pairs();

  /** Returns the fields whose values may change when another setting does. */
  Set<String> followers() {
    return Set.of();
  }

  @Test
  void everyOldFieldIsASettingWithTheSameDefault() throws Exception {
    List<String> fields =
        Stream.of(newOld().getClass().getDeclaredFields())
            .filter(field -> field.getModifiers() == 0) // The others are private.
            .map(Field::getName)
            .toList();

    assertThat(pairs().stream().map(Pair::field)).containsExactlyElementsIn(fields);
    assertThat(fields.size()).isAtLeast(30);
    agreedValues("at the first start");
  }

  @Test
  void inlayReadsWhatTheOldClassWrote() throws Exception {
    for (int round = 0; round < ROUNDS; round++) {
      OldSettings old = loadOld();
      for (Pair<C, ?> pair : pairs()) {
        pair.setOld(old, pair.values().apply(random));
      }
      old.save();

      assertThat(agreedValues("round " + round)).isEqualTo(valuesOf(old));
    }
  }

  @Test
  void theOldClassReadsWhatInlayWrote() throws Exception {
    for (int round = 0; round < ROUNDS; round++) {
      C config = open();
      var written = new TreeMap<String, Object>();
      settingsOf(config)
          .edit(
              () ->
                  pairs().forEach(pair -> written.put(pair.field(), pair.change(config, random))));

      assertThat(agreedValues("round " + round)).isEqualTo(written);
    }
  }

  @Test
  void eachChangeByEitherLeavesTheOtherSettingsAlone() throws Exception {
    Map<String, Object> defaults = valuesOf(newOld());
    Map<String, Object> expected = agreedValues("at the first start");
    for (int step = 0; step < ROUNDS * 30; step++) {
      Pair<C, ?> pair = pairs().get(random.nextInt(pairs().size()));
      Object value;
      if (step % 6 == 5) {
        pair.reset().accept(open());
        value = defaults.get(pair.field());
      } else if (step % 2 == 0) {
        value = pair.values().apply(random);
        saveOld(pair, value);
      } else {
        value = pair.change(open(), random);
      }

      String subject = "step " + step + ", " + pair.field();
      Map<String, Object> actual = agreedValues(subject);
      expected.put(pair.field(), value);
      for (String follower : followers()) {
        if (!follower.equals(pair.field())) {
          expected.put(follower, actual.get(follower));
        }
      }
      assertWithMessage(subject).that(actual).isEqualTo(expected);
    }
  }

  @Test
  void aListShrinksToNothingAndGrowsAgain() throws Exception {
    List<Pair<C, ?>> lists =
        pairs().stream().filter(pair -> pair.values().apply(random) instanceof List).toList();
    assertThat(lists).isNotEmpty();
    for (Pair<C, ?> pair : lists) {
      shrinkAndGrow(pair);
    }
  }

  @SuppressWarnings("unchecked") // The values of these pairs are lists.
  private <T> void shrinkAndGrow(Pair<C, T> pair) throws Exception {
    List<?> items =
        Stream.generate(() -> (List<?>) pair.values().apply(random))
            .filter(list -> list.size() > 2)
            .findFirst()
            .orElseThrow();
    saveOld(pair, items);
    for (List<?> next : List.of(items.subList(1, 3), List.of(), items)) {
      pair.setter().accept(open(), (T) next);
      assertThat(agreedValues(pair.field())).containsEntry(pair.field(), next);
    }
    saveOld(pair, List.of());
    assertThat(agreedValues(pair.field())).containsEntry(pair.field(), List.of());
  }

  @Test
  void eitherRestoresTheDefaultsOfTheOther() throws Exception {
    Map<String, Object> defaults = valuesOf(newOld());
    OldSettings old = loadOld();
    for (Pair<C, ?> pair : pairs()) {
      pair.setOld(old, pair.values().apply(random));
    }
    old.save();
    settingsOf(open()).resetAll();
    assertThat(agreedValues("reset by Inlay")).isEqualTo(defaults);

    C config = open();
    settingsOf(config).edit(() -> pairs().forEach(pair -> pair.change(config, random)));
    loadOld().restoreDefaults();
    assertThat(agreedValues("reset by the old class")).isEqualTo(defaults);
  }

  /** Starts both releases, checks that they read the same without a warning, and returns that. */
  final Map<String, Object> agreedValues(String when) throws Exception {
    C config = open();
    var values = new TreeMap<String, Object>();
    pairs().forEach(pair -> values.put(pair.field(), pair.getter().apply(config)));
    assertWithMessage(when).that(values).isEqualTo(valuesOf(loadOld()));
    assertWithMessage(when).that(settingsOf(config).problems()).isEmpty();
    return values;
  }

  private void saveOld(Pair<C, ?> pair, Object value) throws Exception {
    OldSettings old = loadOld();
    pair.setOld(old, value);
    old.save();
  }

  final OldSettings loadOld() throws Exception {
    OldSettings old = newOld();
    old.load();
    return old;
  }

  private Map<String, Object> valuesOf(OldSettings old) throws ReflectiveOperationException {
    var values = new TreeMap<String, Object>();
    for (Pair<C, ?> pair : pairs()) {
      values.put(pair.field(), pair.getOld(old));
    }
    return values;
  }
}
