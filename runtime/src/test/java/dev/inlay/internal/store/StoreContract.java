package dev.inlay.internal.store;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static dev.inlay.internal.store.Changes.apply;
import static dev.inlay.internal.store.Changes.put;
import static dev.inlay.internal.store.Changes.texts;
import static dev.inlay.internal.store.Eventually.await;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.inlay.ConfigException;
import dev.inlay.Store;
import dev.inlay.StoreChange;
import dev.inlay.StoreContents;
import dev.inlay.StoreEntry;
import dev.inlay.StoreValue;
import dev.inlay.StoreValue.Form;
import dev.inlay.Subscription;
import dev.inlay.internal.text.ListText;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import org.junit.jupiter.api.Test;

/** What every writable store promises. */
public abstract class StoreContract {
  private static final String SECRET = "hunter2";

  /** Returns a store on this test's place, which starts out absent. Each call opens it anew. */
  protected abstract Store open() throws Exception;

  /** Returns true if anything at all has been created in this test's place. */
  protected abstract boolean exists() throws Exception;

  @Test
  void readingAnAbsentStoreFindsAndCreatesNothing() throws Exception {
    StoreContents contents = open().read();

    assertThat(contents.entries()).isEmpty();
    assertThat(contents.sections()).isEmpty();
    assertThat(contents.problems()).isEmpty();
    assertThat(exists()).isFalse();
  }

  @Test
  void anUpdateThatChangesNothingCreatesNothing() throws Exception {
    apply(open());
    apply(open(), new StoreChange.Remove("a", "k"), new StoreChange.RemoveSection("b"));

    assertThat(exists()).isFalse();
  }

  @Test
  void whatAnEditThrowsPassesThroughAndLeavesNothing() throws Exception {
    Store store = open();
    var failure = new IllegalStateException();
    Store.Edit failing =
        current -> {
          throw failure;
        };

    assertThat(assertThrows(IllegalStateException.class, () -> store.update(failing)))
        .isSameInstanceAs(failure);
    assertThat(exists()).isFalse();
    assertThat(texts(apply(store, put("a", "k", "v")))).containsExactly("a|k", "v");
  }

  @Test
  void savedValuesAreReturnedAndReadByAnotherInstance() throws Exception {
    String nested = "a" + open().read().separator() + "b";

    StoreContents saved =
        apply(open(), put("", "k", "1"), put("a", "k", "2"), put(nested, "k", "3"));

    assertThat(texts(saved)).containsExactly("|k", "1", "a|k", "2", nested + "|k", "3");
    assertThat(texts(open())).isEqualTo(texts(saved));
    assertThat(exists()).isTrue();
    for (StoreEntry entry : saved.entries()) {
      assertThat(entry.location()).isNotEmpty();
    }
  }

  @Test
  void anEditIsCalledOnceWithWhatAnotherInstanceSaved() throws Exception {
    Store store = open();
    store.read();
    apply(open(), put("a", "theirs", "1"));
    var seen = new ArrayList<Map<String, String>>();

    store.update(
        current -> {
          seen.add(texts(current));
          return List.of(put("a", "ours", "2"));
        });

    assertThat(seen).containsExactly(Map.of("a|theirs", "1"));
    assertThat(texts(open())).containsExactly("a|theirs", "1", "a|ours", "2");
  }

  @Test
  void changesApplyInOrder() throws Exception {
    apply(
        open(),
        put("a", "gone", "1"),
        new StoreChange.RemoveSection("a"),
        put("a", "k", "2"),
        put("a", "k", "3"),
        put("a", "removed", "4"),
        new StoreChange.Remove("a", "removed"));

    assertThat(texts(open())).containsExactly("a|k", "3");
  }

  @Test
  void contentsDoNotChangeOnceRead() throws Exception {
    Store store = open();
    apply(store, put("a", "k", "old"));
    var given = new AtomicReference<StoreContents>();

    store.update(
        current -> {
          given.set(current);
          return List.of(put("", "first", "x"), put("a", "k", "a newer one"));
        });

    assertThat(texts(given.get())).containsExactly("a|k", "old");
  }

  @Test
  void emptySectionsLastUntilTheyAreRemoved() throws Exception {
    apply(open(), new StoreChange.AddSection("added"), put("emptied", "k", "v"));
    apply(open(), new StoreChange.Remove("emptied", "k"));
    assertThat(open().read().sections()).containsExactly("added", "emptied");

    apply(open(), new StoreChange.RemoveSection("added"));
    assertThat(open().read().sections()).containsExactly("emptied");
  }

  @Test
  void removingASectionKeepsThoseBelowIt() throws Exception {
    String nested = "a" + open().read().separator() + "b";
    apply(open(), put("a", "k", "1"), put(nested, "k", "2"), put("ab", "k", "3"));

    apply(open(), new StoreChange.RemoveSection("a"));

    assertThat(texts(open())).containsExactly(nested + "|k", "2", "ab|k", "3");
  }

  @Test
  void aSectionRemovedWithThoseBelowItIsGone() throws Exception {
    String nested = "a" + open().read().separator() + "b";
    apply(open(), put("a", "k", "1"), put(nested, "k", "2"));

    apply(open(), new StoreChange.RemoveSection("a"), new StoreChange.RemoveSection(nested));

    assertThat(open().read().sections()).isEmpty();
  }

  @Test
  void aMoveLeavesWhatItsRemovalAndItsPutSay() throws Exception {
    apply(open(), put("a", "old", "v"), put("a", "other", "o"));

    apply(
        open(),
        new StoreChange.Move("a", "old", "b", "new"),
        new StoreChange.Remove("a", "old"),
        put("b", "new", "w"));

    assertThat(texts(open())).containsExactly("a|other", "o", "b|new", "w");
  }

  @Test
  void aSuggestionIsNoValue() throws Exception {
    apply(open(), put("a", "k", "v"), new StoreChange.Suggest(put("a", "other", "example")));

    assertThat(texts(open())).containsExactly("a|k", "v");
  }

  @Test
  void everyKindComesBackNativelyOrAsText() throws Exception {
    assertRoundTrip(StoreValue.ofBoolean(true), Form.BOOLEAN);
    assertRoundTrip(StoreValue.ofBoolean(false), Form.BOOLEAN);
    assertRoundTrip(StoreValue.ofInt32(Integer.MIN_VALUE), Form.WORD);
    assertRoundTrip(StoreValue.ofInt64(Long.MIN_VALUE), Form.WORD);
    assertRoundTrip(StoreValue.ofBytes(new byte[] {0, -1, 59, 35}), Form.WORD);
    assertRoundTrip(StoreValue.ofItems(List.of()), Form.TEXT_LIST);
    assertRoundTrip(StoreValue.ofItems(List.of("a", "b, c", "\"d\"")), Form.TEXT_LIST);
    assertRoundTrip(StoreValue.ofItems(List.of("", " a ", "b\nc")), Form.TEXT_LIST);
  }

  private void assertRoundTrip(StoreValue value, Form form) throws Exception {
    apply(open(), new StoreChange.Put("a", "k", value, form, "What it means."));

    StoreValue read = open().read().entries().get(0).value(form);
    if (value.kind() == StoreValue.Kind.ITEMS) {
      assertThat(ListText.split(read.text())).isEqualTo(value.items());
    } else if (value.kind() == StoreValue.Kind.BOOLEAN && read.kind() == StoreValue.Kind.INT32) {
      assertThat(read.number()).isEqualTo(value.number());
    } else {
      assertThat(read.kind()).isAnyOf(value.kind(), StoreValue.Kind.TEXT);
      assertThat(read.text()).isEqualTo(value.text());
    }
  }

  @Test
  void everydayTextIsAccepted() throws Exception {
    for (String text :
        List.of("", " a ", "C:\\dir\\", "a;b #c", "\"q\"", "'); DROP TABLE t; --", "é日本😀<&>")) {
      apply(open(), put("a", "k", text));

      assertThat(texts(open())).containsExactly("a|k", text);
    }
  }

  @Test
  void anOddValueComesBackOrIsRefusedWithTheWholeUpdate() throws Exception {
    List<String> oddities =
        List.of("\0", "\ud800", "\udc00x", "\r", "\n[b]\nk=v", "\r\n", "\t", "\u0001", "\uffff");
    for (String odd : oddities) {
      assertKeptOrRefused("a", "k", SECRET + odd);
    }
    assertKeptOrRefused("a", "k", SECRET + "\u0085\u2028%PATH%");
    assertKeptOrRefused("a", "k", SECRET.repeat(10_000));
  }

  @Test
  void anOddNameComesBackOrIsRefusedWithTheWholeUpdate() throws Exception {
    String odd = " a|a |a=b|a]b|[a|;a|#a|a\nb|a\0b|\ud800|a/b|/a|a//b|a\\b|a\\|..|a'\"b|é日本😀|@";
    var names = new ArrayList<>(List.of(odd.split("\\|")));
    names.addAll(List.of("n".repeat(80), "n".repeat(81), "n".repeat(256), "n".repeat(20_000)));
    for (String name : names) {
      assertKeptOrRefused("keys", name, SECRET);
      assertKeptOrRefused(name, "k", SECRET);
    }
    assertKeptOrRefused("keys", "", SECRET);
  }

  private void assertKeptOrRefused(String section, String key, String text) throws Exception {
    var expected = new HashMap<>(texts(open()));
    String witness = Integer.toString(List.of(section, key, text).hashCode());
    try {
      apply(open(), put("", "witness", witness), put(section, key, text));
      expected.put("|witness", witness);
      expected.put(section + "|" + key, text);
    } catch (ConfigException refusal) {
      assertThat(refusal).hasMessageThat().doesNotContain(SECRET);
    }
    assertThat(texts(open())).containsExactlyEntriesIn(expected);
  }

  @Test
  void namesThatDifferInCaseAreOneOrTwoAsTheStoreSays() throws Exception {
    apply(open(), put("Net", "Port", "1"));

    StoreContents contents = apply(open(), put("net", "port", "2"));

    assertThat(texts(open()))
        .containsExactlyEntriesIn(
            contents.ignoresCase()
                ? Map.of("Net|Port", "2")
                : Map.of("Net|Port", "1", "net|port", "2"));
  }

  @Test
  void aNestedUpdateIsRefusedAndTheOuterOneGoesOn() throws Exception {
    Store inner = open();

    open()
        .update(
            current -> {
              var refusal =
                  assertThrows(ConfigException.class, () -> apply(inner, put("a", "inner", "1")));
              assertThat(refusal).hasMessageThat().contains("already");
              assertThat(inner.read().entries()).isEmpty();
              return List.of(put("a", "outer", "2"));
            });

    assertThat(texts(inner)).containsExactly("a|outer", "2");
  }

  @Test
  void concurrentUpdatesLoseNothingAndAreNeverSeenHalfDone() throws Exception {
    ExecutorService threads = Executors.newCachedThreadPool();
    try {
      var writers = new ArrayList<Future<?>>();
      for (int i = 0; i < 4; i++) {
        Store store = open();
        writers.add(
            threads.submit(
                () -> {
                  for (int n = 0; n < 25; n++) {
                    Changes.increment(store);
                  }
                }));
      }
      Store reader = open();
      while (!writers.stream().allMatch(Future::isDone)) {
        assertWithMessage("torn").that(Changes.isTorn(reader.read())).isFalse();
        Thread.sleep(1);
      }
      for (Future<?> writer : writers) {
        writer.get();
      }
      assertThat(Changes.count(reader.read())).isEqualTo(100);
    } finally {
      threads.shutdownNow();
    }
  }

  @Test
  void aWatchReportsEachChangeOnADaemonThreadEvenAfterItsListenerThrew() throws Exception {
    Store store = open();
    var seen = new AtomicInteger();
    var thread = new AtomicReference<Thread>();
    Subscription watch =
        store.watch(
            () -> {
              thread.set(Thread.currentThread());
              if (seen.getAndSet(Changes.count(store.read())) == 0) {
                throw new IllegalStateException("thrown on purpose by a test");
              }
            });
    try (watch) {
      Changes.increment(open());
      await("the store's creation is reported", () -> seen.get() == 1);
      Changes.increment(store);
      await("its own update is reported", () -> seen.get() == 2);
    }
    assertThat(thread.get().isDaemon()).isTrue();
  }

  @Test
  void aListenerMayWriteAndCloseItsWatchWhichLeavesNoThread() throws Exception {
    Store store = open();
    Changes.increment(store);
    Set<Thread> before = Thread.getAllStackTraces().keySet();
    var watch = new CompletableFuture<Subscription>();
    watch.complete(
        store.watch(
            () -> {
              watch.join().close();
              Changes.increment(store);
            }));
    var started = new HashSet<>(Thread.getAllStackTraces().keySet());
    started.removeAll(before);
    assertThat(started).isNotEmpty();

    Changes.increment(open());

    await("the watch's threads end", () -> started.stream().noneMatch(Thread::isAlive));
    assertThat(Changes.count(store.read())).isEqualTo(3);
    watch.join().close();
  }
}
