package dev.inlay.binding;

import dev.inlay.ConfigException;
import dev.inlay.Layer;
import dev.inlay.Problem;
import dev.inlay.Store;
import dev.inlay.convert.BadValueException;
import java.util.List;

/** Copies the user's values to another store by way of their types, which picks the native form. */
final class Copy {
  private Copy() {}

  /** Resolves the user's store alone, so that what a lock hides is copied too. */
  static void userValues(Sources sources, Store target) {
    Schema schema = sources.schema;
    Source user = sources.user();
    List<Reading> readings = user == null ? List.of() : user.match(user.store.read());
    var resolver = new Resolver(schema, sources.layers, readings, null, false);
    Resolved values = resolver.resolve(schema.root());
    List<Problem> errors =
        resolver.problems().stream().filter(p -> p.severity() == Problem.Severity.ERROR).toList();
    if (!errors.isEmpty()) {
      throw new ConfigException(errors);
    }
    target.update(
        new StoreEdit<>(
            schema,
            contents -> {
              var reading = new Reading(schema, Layer.USER, target.location(), contents);
              var patch = new Patch(reading, sources.layers);
              copy(values, patch, target);
              return new StoreEdit.Outcome<>(patch.changes(), true);
            }));
  }

  private static void copy(Resolved node, Patch patch, Store target) {
    Address address = node.address();
    if (!address.member().isSetting()) {
      if (address.isEntry()) {
        patch.addSection(address);
      }
      node.children().forEach(child -> copy(child, patch, target));
    } else if (node.answer().layer() == Layer.USER) {
      try {
        patch.put(address, address.member().type().write(node.valueForCaller()));
      } catch (BadValueException e) {
        throw new ConfigException(target.location(), Messages.badValue(address, e));
      }
    }
  }
}
