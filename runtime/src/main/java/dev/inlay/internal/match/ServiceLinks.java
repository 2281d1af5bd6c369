package dev.inlay.internal.match;

import dev.inlay.Problem;
import dev.inlay.StoreEntry;
import dev.inlay.convert.BadValueException;
import dev.inlay.internal.schema.Address;
import dev.inlay.internal.text.Names;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The variables that Kubernetes makes for each service, such as {@code APP_PORT=tcp://10.0.0.1:80}
 * and {@code APP_SERVICE_HOST}. A service that is named like the application shares its prefix.
 */
final class ServiceLinks {
  private static final String ADDRESS = "(?:[\\d.]{7,15}|\\[?[\\da-f]*:[\\da-f:.]+]?)";
  private static final String PROTOCOL = "(?:tcp|udp|sctp)";
  private static final String URL = PROTOCOL + "://" + ADDRESS + ":\\d+";

  private ServiceLinks() {}

  /**
   * Returns true for a link that names no setting, or that would be an error. Any other link
   * applies, with a warning.
   */
  static boolean isToBeIgnored(MatchedStore store, StoreEntry variable, @Nullable NameMatch match) {
    String name = Names.fold(variable.key());
    String service =
        name.contains("port") || name.contains("service_host") ? serviceOf(variable) : null;
    if (service == null || match == null) {
      return service != null;
    }
    // A name such as APP_SERVICE_PORT may well be meant, unless the service's URL is there too.
    if (store.contents().entries().stream().noneMatch(other -> isUrlOf(service, other))) {
      return false;
    }
    if (!isGood(store, variable, match.address())) {
      return true;
    }
    store
        .problems()
        .add(
            Problem.warning(
                variable.location(),
                match.address().name()
                    + ": set by what looks like a Kubernetes service link; if so, set enableServiceLinks: false"));
    return false;
  }

  /** Returns what stands before the link's own words, or null if the variable is no link. */
  private static @Nullable String serviceOf(StoreEntry variable) {
    String line = Names.fold(variable.key() + "=" + textOf(variable));
    Matcher link =
        Pattern.compile(
                ("(|\\w+?_)(?:service_host=ADDRESS|service_port(?:_\\w+)?=\\d+|port=URL"
                        + "|port_\\d+_PROTOCOL(?:=URL|_proto=PROTOCOL|_port=\\d+|_addr=ADDRESS))")
                    .replace("URL", URL)
                    .replace("ADDRESS", ADDRESS)
                    .replace("PROTOCOL", PROTOCOL))
            .matcher(line);
    return link.matches() ? link.group(1) : null;
  }

  private static boolean isUrlOf(String service, StoreEntry variable) {
    return Names.fold(variable.key()).startsWith(service + "port") && textOf(variable).matches(URL);
  }

  /** Returns false if the value is bad, or would make an entry that lacks other required values. */
  private static boolean isGood(MatchedStore store, StoreEntry variable, Address setting) {
    try {
      store.typeOf(setting).parse(textOf(variable));
    } catch (BadValueException e) {
      return false;
    }
    return setting.isFixed()
        || setting.isEntry()
        || setting.parent().declaredSettings().stream()
            .map(Address::member)
            .allMatch(
                other ->
                    other.equals(setting.member())
                        || other.defaultBody() != null
                        || other.defaultValue() != null);
  }

  private static String textOf(StoreEntry variable) {
    return PastedSecrets.plainValue(variable).text();
  }
}
