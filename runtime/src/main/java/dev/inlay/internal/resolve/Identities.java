package dev.inlay.internal.resolve;

import static java.util.Objects.requireNonNull;

import dev.inlay.Problem;
import dev.inlay.internal.match.ProblemList;
import dev.inlay.internal.schema.Address;
import dev.inlay.internal.state.Resolved;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;

/** Finds the items of a list that have the same value in the setting that is to tell them apart. */
public final class Identities {
  private Identities() {}

  /** Returns, for each item that repeats an identity, the first item that has it. */
  public static Map<Address, Address> repeatedIn(Resolved list) {
    var firsts = new HashMap<String, Address>();
    var repeated = new LinkedHashMap<Address, Address>();
    for (Resolved item : list.children()) {
      Resolved identity = item.member(list.address().member().identity());
      Object value = identity.value();
      Address first =
          value == null
              ? null
              : firsts.putIfAbsent(
                  identity.address().member().type().format(value), item.address());
      if (first != null) {
        repeated.put(item.address(), first);
      }
    }
    return repeated;
  }

  /**
   * Returns the message for two items with one identity. It leaves out the value, which may be a
   * secret.
   */
  public static String clash(Address item, Address other) {
    int identity = item.parent().member().identity();
    return item.child(identity).name()
        + ": is the same as "
        + other.child(identity).name()
        + ", but must tell the items apart";
  }

  /** Gives each repeated identity a warning, in a list that is still being resolved. */
  static void warn(Resolved list, ProblemList problems) {
    for (Map.Entry<Address, Address> repeat : repeatedIn(list).entrySet()) {
      Resolved item = requireNonNull(list.entry(repeat.getKey().key()));
      Resolved identity = item.member(list.address().member().identity());
      Problem warning =
          Problem.warning(
              identity.winner().origin().location(),
              clash(repeat.getKey(), repeat.getValue()) + "; change one of them");
      if (problems.add(warning) && identity.problem() == null) {
        list.put(item.address().key(), item.with(identity.withProblem(warning)));
      }
    }
  }
}
