package dev.inlay.adoption;

import dev.inlay.adoption.ServerConfig.Level;
import dev.inlay.adoption.ServerConfig.Role;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Properties;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * A server's settings. They come from {@code server.cfg}, then from {@code conf.d/*.cfg} in the
 * order of their names, then from some variables. A value may refer to another key as {@code
 * ${key}}, and a doubled dollar sign escapes that.
 */
final class OldServerProperties implements OldSettings {
  private static final Pattern REFERENCE =
      Pattern.compile("\\$\\$\\{|\\$\\{([^}:]+)(?::-([^}]*))?}");

  /** A later one outranks an earlier one. */
  private static final String[][] VARIABLES = {
    {"SERVER_DATA", "dataDir"},
    {"LISTEN_PORT", "clientPort"},
    {"CLIENT_PORT", "clientPort"},
    {"SERVER_DB", "db.url"}
  };

  private final Path folder;
  private final Map<String, String> environment;
  private final Properties merged = new Properties();
  private Map<String, String> loaded = Map.of();

  String name = "node";
  File dataDir = new File("/var/lib/server");
  File dataLogDir = new File("/var/log/server");
  int clientPort = 2181;
  String clientAddress;
  Duration tickTime = Duration.ofSeconds(2);
  int initLimit = 10;
  int syncLimit = 5;
  int maxConnections = 60;
  long preallocatedBytes = 64 << 20;
  boolean forceSync = true;
  Role role = Role.VOTING_MEMBER;
  String banner = "";
  List<String> hosts = new ArrayList<>();
  List<String> members = new ArrayList<>();
  List<String> commands = List.of("stat");
  boolean adminEnabled = true;
  int adminPort = 8080;
  String commandUrl = "/commands";
  Duration idleTimeout = Duration.ofSeconds(30);
  String dbUrl = "jdbc:h2:mem:";
  String dbUser = "sa";
  String dbPassword;
  int poolSize = 8;
  Level logLevel = Level.INFO;
  String logPattern = "%d %m%n";
  File logFile = new File("server.log");
  boolean sslEnabled;
  File keyStore;
  List<String> protocols = List.of("TLSv1.3");

  OldServerProperties(Path folder, Map<String, String> environment) {
    this.folder = folder;
    this.environment = environment;
  }

  @Override
  public void load() throws IOException {
    texts().forEach(merged::setProperty); // A reference may name a key that has its default.
    merged.putAll(read(folder.resolve("server.cfg")));
    try (Stream<Path> files = Files.list(folder.resolve("conf.d"))) {
      for (Path dropIn : files.filter(file -> file.toString().endsWith(".cfg")).sorted().toList()) {
        merged.putAll(read(dropIn));
      }
    }
    for (String[] variable : VARIABLES) {
      if (environment.containsKey(variable[0])) {
        merged.setProperty(variable[1], environment.get(variable[0]));
      }
    }
    name = get("name");
    dataDir = new File(get("dataDir"));
    dataLogDir = new File(get("dataLogDir"));
    clientPort = Integer.parseInt(get("clientPort"));
    clientAddress = get("clientAddress");
    tickTime = Duration.ofMillis(Long.parseLong(get("tickTime")));
    initLimit = Integer.parseInt(get("initLimit"));
    syncLimit = Integer.parseInt(get("syncLimit"));
    maxConnections = Integer.parseInt(get("maxConnections"));
    preallocatedBytes = Long.parseLong(get("preallocatedBytes"));
    forceSync = Boolean.parseBoolean(get("forceSync"));
    role = Role.valueOf(get("role"));
    banner = get("banner");
    hosts = numbered(i -> "hosts[" + i + "]");
    members = numbered(i -> "server." + (i + 1));
    commands = split(get("commands.allowed"), ",");
    adminEnabled = Boolean.parseBoolean(get("admin.enableServer"));
    adminPort = Integer.parseInt(get("admin.serverPort"));
    commandUrl = get("admin.commandUrl");
    idleTimeout = Duration.ofSeconds(Long.parseLong(get("admin.idleTimeout")));
    dbUrl = get("db.url");
    dbUser = get("db.user");
    dbPassword = get("db.password");
    poolSize = Integer.parseInt(get("db.pool.size"));
    logLevel = Level.valueOf(get("log.level"));
    logPattern = get("log.pattern");
    logFile = new File(get("log.file"));
    sslEnabled = Boolean.parseBoolean(get("ssl.enabled"));
    String location = get("ssl.keyStore.location");
    keyStore = location == null ? null : new File(location);
    protocols = split(get("ssl.protocols"), " ");
    loaded = texts();
  }

  @Override
  public void save() throws IOException {
    saveChangesTo(folder.resolve("server.cfg"));
  }

  /** Writes only what has changed since it was loaded, so that the other keys keep references. */
  void saveChangesTo(Path file) throws IOException {
    Properties stored = read(file);
    Map<String, String> texts = texts();
    var keys = new HashSet<>(texts.keySet());
    keys.addAll(loaded.keySet());
    for (String key : keys) {
      if (!Objects.equals(texts.get(key), loaded.get(key))) {
        String text = texts.get(key);
        stored.compute(key, (same, before) -> text == null ? null : text.replace("${", "$${"));
      }
    }
    try (OutputStream out = Files.newOutputStream(file)) {
      stored.store(out, "Written by the server");
    }
  }

  @Override
  public void restoreDefaults() throws IOException {
    Files.delete(folder.resolve("server.cfg"));
  }

  private Map<String, String> texts() {
    var values = new HashMap<String, Object>();
    values.put("name", name);
    values.put("dataDir", dataDir);
    values.put("dataLogDir", dataLogDir);
    values.put("clientPort", clientPort);
    values.put("clientAddress", clientAddress);
    values.put("tickTime", tickTime.toMillis());
    values.put("initLimit", initLimit);
    values.put("syncLimit", syncLimit);
    values.put("maxConnections", maxConnections);
    values.put("preallocatedBytes", preallocatedBytes);
    values.put("forceSync", forceSync);
    values.put("role", role);
    values.put("banner", banner);
    for (int i = 0; i < hosts.size(); i++) {
      values.put("hosts[" + i + "]", hosts.get(i));
    }
    for (int i = 0; i < members.size(); i++) {
      values.put("server." + (i + 1), members.get(i));
    }
    values.put("commands.allowed", String.join(",", commands));
    values.put("admin.enableServer", adminEnabled);
    values.put("admin.serverPort", adminPort);
    values.put("admin.commandUrl", commandUrl);
    values.put("admin.idleTimeout", idleTimeout.toSeconds());
    values.put("db.url", dbUrl);
    values.put("db.user", dbUser);
    values.put("db.password", dbPassword);
    values.put("db.pool.size", poolSize);
    values.put("log.level", logLevel);
    values.put("log.pattern", logPattern);
    values.put("log.file", logFile);
    values.put("ssl.enabled", sslEnabled);
    values.put("ssl.keyStore.location", keyStore);
    values.put("ssl.protocols", String.join(" ", protocols));
    var texts = new HashMap<String, String>();
    values.forEach(
        (key, value) -> texts.compute(key, (same, none) -> Objects.toString(value, null)));
    return texts;
  }

  private String get(String key) {
    String text = merged.getProperty(key);
    if (text == null) {
      return null;
    }
    return REFERENCE
        .matcher(text)
        .replaceAll(
            found ->
                Matcher.quoteReplacement(
                    found.group(1) == null
                        ? "${"
                        : Objects.requireNonNullElse(get(found.group(1)), found.group(2))));
  }

  private List<String> numbered(Function<Integer, String> keys) {
    var items = new ArrayList<String>();
    while (merged.containsKey(keys.apply(items.size()))) {
      items.add(get(keys.apply(items.size())));
    }
    return items;
  }

  private static List<String> split(String text, String separator) {
    return text.isEmpty() ? List.of() : List.of(text.split(separator));
  }

  private static Properties read(Path file) throws IOException {
    var properties = new Properties();
    if (Files.exists(file)) {
      try (InputStream in = Files.newInputStream(file)) {
        properties.load(in);
      }
    }
    return properties;
  }
}
