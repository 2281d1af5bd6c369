package dev.inlay.whole;

import dev.inlay.ByteSize;
import dev.inlay.whole.Workshop.Command;
import java.net.InetSocketAddress;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;

/** A shape of {@link Workshop}: a write through its typed API, and the same as text. */
@SuppressWarnings("ImmutableEnumChecker") // Its fields are never changed.
enum Example {
  COMPUTED(c -> c.setWorkers(9), "workers=9"),
  MOVED(c -> c.setLanguage(Locale.GERMAN), "language=de"),
  NULLABLE(c -> c.setMotto("onward"), "motto=onward"),
  SIZE(c -> c.setCache(ByteSize.ofBytes(64 << 20)), "cache=64MiB"),
  ADDRESS(
      c -> c.setProxy(InetSocketAddress.createUnresolved("example.org", 81)),
      "proxy=example.org:81"),
  UNIT(c -> c.setTimeout(Duration.ofMinutes(2)), "timeout=120"),
  RADIX(c -> c.setMode(420), "mode=0644"),
  SEPARATOR(c -> c.setCategories(List.of("a,b", "c")), "categories=a,b;c"),
  REPEATED_KEYS(c -> c.setIncludes(List.of("a b")), "includes=a b"),
  OPTIONAL(
      c ->
          c.tlsSection()
              .create(
                  tls -> {
                    tls.setCertificate("site.pem");
                    tls.setPassphrase(Example.SECRET);
                  }),
      "tls.certificate=site.pem",
      "tls.passphrase=" + Example.SECRET),
  LIST(
      c -> {
        c.profilesSection().add(profile -> profile.setTitle("home"));
        c.profilesSection().add(profile -> profile.setTitle("work"));
        c.profilesSection().get(1).setPassword(Example.SECRET);
      },
      "profile.1.title=home",
      "profile.2.title=work",
      "profile.2.password=" + Example.SECRET),
  ENUM_MAP(c -> c.shortcutsSection().put(Command.SAVE_AS, "F12"), "shortcuts.save-as=F12"),
  ENUM_REPEATED(
      c -> c.gesturesSection().add(Command.SAVE_AS, gesture -> gesture.setFingers(3)),
      "gesture.save-as.fingers=3"),
  INLINE(
      c -> c.log().sinksSection().add("file", s -> s.setTarget("a.log")), "log.file.target=a.log"),
  INLINE_AT_ROOT(
      c ->
          c.loginsSection()
              .add(
                  "work",
                  login -> {
                    login.setUser("ann");
                    login.setPin(Example.SECRET);
                  }),
      "work.user=ann",
      "work.pin=" + Example.SECRET);

  static final String SECRET = "hunter2";

  private final Consumer<InlayWorkshop> write;
  private final List<String> lines;

  Example(Consumer<InlayWorkshop> write, String... lines) {
    this.write = write;
    this.lines = List.of(lines);
  }

  void writeTo(InlayWorkshop config) {
    write.accept(config);
  }

  List<String> lines() {
    return lines;
  }

  Map<String, String> texts() {
    var texts = new LinkedHashMap<String, String>();
    lines.forEach(line -> texts.put(line.split("=", 2)[0], line.split("=", 2)[1]));
    return texts;
  }

  /** Returns the values of a configuration that has had only this write. */
  Workshop result() {
    var config = InlayWorkshop.inMemory();
    writeTo(config);
    return config.snapshot();
  }
}
